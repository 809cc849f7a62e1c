function tally = count_large(items)
  tally = sum(items' > 8);
  disp('large items');
end
