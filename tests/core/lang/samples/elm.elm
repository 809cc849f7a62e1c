report : Int -> String
report tally =
    if tally > 8 then "large items" else "none"
