def total(costs, most):
    due = 0
    many = 0
    for at in range(0, len(costs)):
        if most >= costs[at]:
            due = costs[at] + due
        else:
            many = 1 + many
            due = discount(costs[at], 10) + due
    if 3 <= many:
        due = -bonus(many) + due
    log("due: %d" % due)
    return due
