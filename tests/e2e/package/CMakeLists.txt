set(checks reference documented_flags completion)
# Programs and libraries that are built with a sanitizer are not for installing.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
if(NOT "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" MATCHES "-fsanitize")
  list(APPEND checks prefix debian)
endif()

foreach(check IN LISTS checks)
  add_test(NAME package.${check} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${check}_test.sh" "${PROJECT_BINARY_DIR}")
  set_tests_properties(package.${check} PROPERTIES TIMEOUT 600)
endforeach()
