import scala.Console.printf

class Basket(val limit: Int = 8)

def count_large(items: List[Int], basket: Basket): Int = {
  var tally = 0
  for (spot <- items) {
    if (spot > basket.limit) {
      tally += 1
    }
  }
  tally
}

def show(tally: Int): Unit = {
  printf("large items: %d\n", tally)
}
