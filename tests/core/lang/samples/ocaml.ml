open Printf

type basket = { limit : int }

let count_large items basket =
  let tally = ref 0 in
  for spot = 0 to Array.length items - 1 do
    if items.(spot) > basket.limit then tally := !tally + 1
  done;
  !tally

let show tally =
  printf "large items: %d\n" tally
