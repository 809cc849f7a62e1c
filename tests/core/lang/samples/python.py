import sys


class Basket:
    limit = 8


def count_large(items, basket):
    tally = 0
    for spot in items:
        if spot > basket.limit:
            tally += 1
    return tally


def show(tally):
    sys.stdout.write("large items: %d\n" % tally)
