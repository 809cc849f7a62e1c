use std::vec::Vec;

struct Basket {
  limit: i32,
}

fn count_large(items: Vec<i32>, basket: &Basket) -> usize {
  let mut tally = 0;
  for spot in items {
    if spot > basket.limit {
      tally += 1;
    }
  }
  return tally;
}

fn show(tally: usize) {
  print!("large items: {}\n", tally);
}
