from collections import deque


class Maze:
    STEPS = ((0, 1), (1, 0), (0, -1), (-1, 0))

    def __init__(self, drawing):
        self.rows = drawing.splitlines()
        self.open = set()
        for y, row in enumerate(self.rows):
            self.open |= {(x, y) for x, cell in enumerate(row) if cell != "#"}

    def around(self, place):
        for dx, dy in self.STEPS:
            near = (place[0] + dx, place[1] + dy)
            if near in self.open:
                yield near

    def route(self, start, goal):
        came_from = {start: None}
        queue = deque([start])
        while queue and goal not in came_from:
            place = queue.popleft()
            for near in self.around(place):
                if near not in came_from:
                    came_from[near] = place
                    queue.append(near)
        assert goal in came_from, "walled in"
        path = deque()
        while goal is not None:
            path.appendleft(goal)
            goal = came_from[goal]
        return list(path)

    def dead_ends(self):
        return sum(1 for place in self.open if len(list(self.around(place))) == 1)
