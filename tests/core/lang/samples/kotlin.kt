import kotlin.io.print

class Basket {
  val limit = 8
}

fun count_large(items: List<Int>, basket: Basket): Int {
  var tally = 0
  for (spot in items) {
    if (spot > basket.limit) {
      tally += 1
    }
  }
  return tally
}

fun show(tally: Int) {
  print("large items: %d\n".format(tally))
}
