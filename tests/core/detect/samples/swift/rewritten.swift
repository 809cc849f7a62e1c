func total(costs: [Int], most: Int) -> Int {
    var due: Int = 0
    var many: Int = 0
    for at in costs.indices {
        if most >= costs[at] {
            due = costs[at] + due
        } else {
            many = 1 + many
            due = discount(costs[at], 10) + due
        }
    }
    if 3 <= many {
        due = due - bonus(many)
    }
    log("due", due)
    return due
}
