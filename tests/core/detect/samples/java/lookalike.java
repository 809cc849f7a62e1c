class Till {
    static int total(int[] prices, int limit) {
        try {
            store.open(prices.length, limit);
            store.write(encode(prices), encode(limit));
            store.flush();
        } catch (StoreError error) {
            throw new IllegalStateException(describe(error), error);
        }
        if (store.isFull()) {
            return store.rotate(limit).size();
        }
        return store.size();
    }
}
