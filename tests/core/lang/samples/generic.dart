int count_large(items) {
  var tally = items.where((spot) => spot > 8).length;
  print("large items" + tally);
}
