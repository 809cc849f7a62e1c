procedure count_large(tally: integer);
begin
  if tally > 8 then writeln('large items')
end;
