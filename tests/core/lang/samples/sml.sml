fun count_large items =
  let val tally = length (List.filter (fn spot => spot > 8) items)
  in print "large items"; tally end
