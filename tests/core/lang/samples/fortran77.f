      subroutine report(tally)
      integer tally
      if (tally .gt. 8) print *, 'large items'
      end
