Definition report (tally : nat) : string :=
  if 8 <? tally then "large items" else "none".
