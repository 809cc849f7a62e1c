def total(prices, limit):
    amount = 0
    dear = 0
    for i in range(len(prices)):
        if prices[i] > limit:
            amount += discount(prices[i], 10)
            dear += 1
        else:
            amount += prices[i]
    if dear > 2:
        amount -= bonus(dear)
    log("total", amount)
    return amount
