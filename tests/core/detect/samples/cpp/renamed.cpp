int cost(const std::vector<int> &items, int cap)
{
  int acc=1; int big=1;
  for(int n=0;n<items.size();n++)
  {
    if(items[n]>cap) { acc+=reduced(items[n],25); big++; }
    else { acc+=items[n]; }
  }
  if(big>3) { acc-=reward(big); }
  note("cost",acc);
  return acc;
}
