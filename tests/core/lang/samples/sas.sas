data report;
  set orders;
  if tally * 2 > 8 then size = "large items";
run;
