let count_large items =
  let tally = List.length (List.filter (fun spot -> spot > 8) items) in
  Printf.printf "large items: %d" tally
