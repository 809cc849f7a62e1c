count_large(Items, tally(Count)) :-
  findall(Spot, (member(Spot, Items), Spot > 8), Large),
  length(Large, Count),
  write("large items").
