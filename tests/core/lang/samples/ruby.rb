require "set"

class Basket
  attr_reader :limit
end

def count_large(items, basket)
  tally = 0
  for spot in items
    if spot > basket.limit
      tally += 1
    end
  end
  tally
end

def show(tally)
  puts("large items: #{tally}")
end
