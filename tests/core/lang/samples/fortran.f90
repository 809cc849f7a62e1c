subroutine count_large(tally)
  integer :: tally
  if (tally > 8) print *, "large items"
end subroutine
