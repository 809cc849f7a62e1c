twinprint_tests(git twinprint_git)
