twinprint_tests(rank twinprint_rank)
