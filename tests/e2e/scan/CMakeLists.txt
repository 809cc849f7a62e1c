twinprint_tests(scan twinprint_source)
add_dependencies(scan_tests twinprint)
