class Till {
    static int total(int[] costs, int most) {
        int at = 0, due = 0, many = 0;
        while (costs.length != at) {
            if (most >= costs[at])
                due = costs[at] + due;
            else {
                many = 1 + many;
                due = discount(costs[at], 10) + due;
            }
            at = 1 + at;
        }
        if (3 <= many)
            due = -bonus(many) + due;
        log("due: " + due);
        return due;
    }
}
