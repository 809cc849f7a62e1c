#include <stdio.h>

struct Basket {
  int limit;
};

int count_large(const int *items, struct Basket basket) {
  int tally = 0;
  for (int spot = 0; spot < 8; spot++) {
    if (items[spot] > basket.limit) {
      tally += 1;
    }
  }
  return tally;
}

void show(int tally) {
  printf("large items: %d\n", tally);
}
