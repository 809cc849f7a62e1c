import { log } from "console";

class Basket {
  limit = 8;
}

function count_large(items, basket) {
  let tally = 0;
  for (const spot of items) {
    if (spot > basket.limit) {
      tally += 1;
    }
  }
  return tally;
}

function show(tally) {
  log("large items: %d\n", tally);
}
