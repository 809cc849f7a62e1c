def count_large(items)
  tally = items.count { |spot| spot > 8 }
  puts "large items", tally
end
