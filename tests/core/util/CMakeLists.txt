twinprint_tests(util twinprint_util)
