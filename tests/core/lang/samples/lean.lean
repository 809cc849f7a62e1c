def report (tally : Nat) : String :=
  if tally > 8 then "large items" else "none"
