proc report(tally: int) =
  if tally > 8:
    echo "large items"
