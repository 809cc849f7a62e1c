# These run under Node, with the tools that `npm ci` installs at the root, and drive the real programs.
foreach(suite offline live sarif)
  add_test(NAME pages.${suite} COMMAND node "${CMAKE_CURRENT_SOURCE_DIR}/${suite}.test.js")
  set_tests_properties(pages.${suite} PROPERTIES TIMEOUT 600 ENVIRONMENT "TWINPRINT=$<TARGET_FILE:twinprint>")
endforeach()
