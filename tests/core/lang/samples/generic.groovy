def count_large(items) {
  def tally = items.count { spot -> spot > 8 }
  print("large items", tally)
}
