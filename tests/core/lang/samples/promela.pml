proctype report(int tally) {
  if :: tally > 8 -> printf("large items") :: else fi
}
