int total(const std::vector<int>& prices, int limit) {
    int sum = 0;
    int dear = 0;
    for (int i = 0; i < prices.size(); i++) {
        if (prices[i] > limit) {
            sum += discount(prices[i], 10);
            dear++;
        } else {
            sum += prices[i];
        }
    }
    if (dear > 2) {
        sum -= bonus(dear);
    }
    log("total", sum);
    return sum;
}
