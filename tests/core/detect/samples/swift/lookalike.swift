func total(prices: [Int], limit: Int) -> Int {
    do {
        try store.open(prices.count, limit)
        try store.write(encode(prices), encode(limit))
        store.flush()
    } catch {
        fatalError(describe(error))
    }
    if store.isFull() {
        return store.rotate(limit).size()
    }
    return store.size()
}
