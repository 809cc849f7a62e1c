def total(prices, limit):
    try:
        store.open(len(prices), limit)
        store.write(encode(prices), encode(limit))
        store.flush()
    except StoreError as error:
        raise RuntimeError(describe(error))
    if store.is_full():
        return store.rotate(limit).size()
    return store.size()
