count_large: process (tally)
begin
  if tally'length > 8 then report "large items"; end if;
end process;
