method Report(tally: int) requires tally >= 0 {
  if tally > 8 { print "large items"; }
}
