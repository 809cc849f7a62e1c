procedure Report (tally : Integer) is
begin
   if tally > 8 then Put_Line ("large items"); end if;
end Report;
