func report(tally):
    if tally > 8:
        print("large items")
