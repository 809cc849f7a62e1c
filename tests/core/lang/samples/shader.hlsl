void report(int tally) {
    if (tally > 8) printf("large items");
}
