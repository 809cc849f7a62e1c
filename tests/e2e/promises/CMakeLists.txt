set(checks commands names course_file routes outputs action)
# Libraries that are built with a sanitizer are not for installing.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
if(NOT "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" MATCHES "-fsanitize")
  list(APPEND checks library)
endif()

foreach(check IN LISTS checks)
  add_test(NAME promises.${check} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${check}_test.sh" "${PROJECT_BINARY_DIR}")
  set_tests_properties(promises.${check} PROPERTIES TIMEOUT 600)
endforeach()

# library_test.sh builds the program against the installed package. This target only gives the linter its compile
# commands.
file(GLOB sources CONFIGURE_DEPENDS "program/*.cpp")
add_library(promises_program OBJECT EXCLUDE_FROM_ALL ${sources})
target_link_libraries(promises_program PRIVATE twinprint_intake twinprint_report)
twinprint_configure_target(promises_program)
