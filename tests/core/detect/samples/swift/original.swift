func total(prices: [Int], limit: Int) -> Int {
    var sum = 0
    var dear = 0
    for i in 0..<prices.count {
        if prices[i] > limit {
            sum += discount(prices[i], 10)
            dear += 1
        } else {
            sum += prices[i]
        }
    }
    if dear > 2 {
        sum -= bonus(dear)
    }
    log("total", sum)
    return sum
}
