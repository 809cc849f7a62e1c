-module(tally).
report(Count) when Count > 8 -> io:format("large items");
report(_) -> ok.
