void report(int tally) {
  if (tally > 8) print('large items');
}
