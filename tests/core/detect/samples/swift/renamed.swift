func cost(items:[Int],
          cap:Int) -> Int
{
  var acc=1
  var big=1
  for n in 0..<items.count {
    if items[n]>cap {
      acc+=reduced(items[n],25)
      big+=2
    } else { acc+=items[n] }
  }
  if big>3 { acc-=reward(big) }
  note("cost",acc)
  return acc
}
