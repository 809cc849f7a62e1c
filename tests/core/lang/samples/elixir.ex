def report(tally) do
  if tally > 8, do: IO.puts("large items")
end
