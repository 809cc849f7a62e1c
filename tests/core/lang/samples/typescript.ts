import { log } from "console";

class Basket {
  limit: number = 8;
}

function count_large(items: number[], basket: Basket): number {
  let tally = 0;
  for (const spot of items) {
    if (spot > basket.limit) {
      tally += 1;
    }
  }
  return tally;
}

function show(tally: number) {
  log("large items: %d\n", tally);
}
