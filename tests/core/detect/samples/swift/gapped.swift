func total(prices: [Int], limit: Int) -> Int {
    var sum = 0
    var dear = 0
    check(prices)
    for i in 0..<prices.count {
        if prices[i] > limit {
            dear += 1
            sum += discount(prices[i], 10)
        } else {
            sum += prices[i]
        }
    }
    log("total", sum)
    if dear > 2 {
        sum -= bonus(dear)
    }
    return sum
}
