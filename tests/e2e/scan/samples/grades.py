def read_marks(lines):
    marks = {}
    for number, line in enumerate(lines, start=1):
        fields = [field.strip() for field in line.split(";")]
        if len(fields) < 3 or not fields[2].isdigit():
            raise ValueError("bad line %d" % number)
        marks.setdefault(fields[0], []).append((fields[1], int(fields[2])))
    return marks


def weighted_mean(results, weights):
    total = 0.0
    used = 0.0
    for task, points in results:
        weight = weights.get(task, 1.0)
        if points > 100:
            points = 100
        total += weight * points
        used += weight
    return total / used if used > 0 else 0.0


def curve(means, target):
    ordered = sorted(means.values())
    middle = len(ordered) // 2
    if len(ordered) % 2 == 0:
        median = (ordered[middle - 1] + ordered[middle]) / 2
    else:
        median = ordered[middle]
    shift = max(0, target - median)
    return {name: min(100, mean + shift) for name, mean in means.items()}


def histogram(means, step):
    bins = [0] * (100 // step + 1)
    for mean in means.values():
        bins[int(mean) // step] += 1
    while bins and bins[-1] == 0:
        bins.pop()
    return ["%3d %s" % (index * step, "*" * count) for index, count in enumerate(bins)]
