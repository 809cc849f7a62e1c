using Printf

struct Basket
  limit::Int
end

function count_large(items, basket::Basket)
  tally = 0
  for spot in items
    if spot > basket.limit
      tally += 1
    end
  end
  return tally
end

show(tally) = println("large items: $tally")
