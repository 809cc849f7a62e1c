#include <iostream>
#include <vector>

class Basket {
 public:
  int limit = 8;
};

int count_large(const std::vector<int>& items, const Basket& basket) {
  int tally = 0;
  for (const int spot : items) {
    if (spot > basket.limit) {
      tally += 1;
    }
  }
  return tally;
}

void show(int tally) {
  std::printf("large items: %d\n", tally);
}
