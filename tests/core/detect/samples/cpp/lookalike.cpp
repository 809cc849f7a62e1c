int total(const std::vector<int>& prices, int limit) {
    try {
        store.open(prices.size(), limit);
        store.write(encode(prices), encode(limit));
        store.flush();
    } catch (const StoreError& error) {
        throw std::runtime_error(describe(error));
    }
    if (store.is_full()) {
        return store.rotate(limit).size();
    }
    return store.size();
}
