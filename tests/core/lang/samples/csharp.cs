using System;

public class Basket {
  private int limit = 8;

  int count_large(int[] items) {
    int tally = 0;
    foreach (int spot in items) {
      if (spot > this.limit) {
        tally += 1;
      }
    }
    return tally;
  }

  static void show(int tally) {
    Console.Write("large items: {0}\n", tally);
  }
}
