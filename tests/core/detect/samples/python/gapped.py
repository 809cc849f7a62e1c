def total(prices, limit):
    amount = 0
    dear = 0
    check(prices)
    for i in range(len(prices)):
        if prices[i] > limit:
            dear += 1
            amount += discount(prices[i], 10)
        else:
            amount += prices[i]
    log("total", amount)
    if dear > 2:
        amount -= bonus(dear)
    return amount
