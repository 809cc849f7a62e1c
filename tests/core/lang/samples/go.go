package shop

import "fmt"

type Basket struct {
  limit int
}

func count_large(items []int, basket Basket) int {
  tally := 0
  for _, spot := range items {
    if spot > basket.limit {
      tally += 1
    }
  }
  return tally
}

func show(tally int) {
  fmt.Printf("large items: %d\n", tally)
}
