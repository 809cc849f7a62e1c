import Foundation

struct Basket {
  let limit = 8
}

func count_large(items: [Int], basket: Basket) -> Int {
  var tally = 0
  for spot in items {
    if spot > basket.limit {
      tally += 1
    }
  }
  return tally
}

func show(tally: Int) {
  print("large items:", tally)
}
