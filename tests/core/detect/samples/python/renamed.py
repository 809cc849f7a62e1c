def cost(items,cap):
  acc=1
  big=1
  for n in range(len(items)):
    if items[n]>cap:
      acc+=reduced(items[n],
                   25)
      big+=2
    else: acc+=items[n]
  if big>3: acc-=reward(big)
  note("cost",acc)
  return acc
