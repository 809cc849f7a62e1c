import java.util.List;

public class Basket {
  private int limit = 8;

  int count_large(List<Integer> items) {
    int tally = 0;
    for (int spot : items) {
      if (spot > this.limit) {
        tally += 1;
      }
    }
    return tally;
  }

  static void show(int tally) {
    System.out.printf("large items: %d\n", tally);
  }
}
