class Till {
    static int total(int[] prices, int limit) {
        int sum = 0;
        int dear = 0;
        check(prices);
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] > limit) {
                dear++;
                sum += discount(prices[i], 10);
            } else {
                sum += prices[i];
            }
        }
        log("total", sum);
        if (dear > 2) {
            sum -= bonus(dear);
        }
        return sum;
    }
}
