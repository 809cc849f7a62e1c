report[count_] := Module[{tally = count},
  If[tally > 8, Print["large items"]]]
