find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Tests compile much faster unoptimised; the code that they test keeps its optimisation.
add_compile_options(-O0)

file(GLOB support_sources CONFIGURE_DEPENDS "support/*.cpp")
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC twinprint_util GTest::gmock_main rapidcheck)
target_compile_definitions(test_support PRIVATE TWINPRINT_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           TWINPRINT_BINARY_DIR="${PROJECT_BINARY_DIR}")
twinprint_configure_target(test_support)

# Builds every source under the current folder as the test program <name>_tests, linked to ARGN.
function(twinprint_tests name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")
  list(FILTER sources EXCLUDE REGEX "/(samples|node_modules)/")
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE test_support ${ARGN})
  twinprint_configure_target(${name}_tests)
  gtest_discover_tests(${name}_tests TEST_PREFIX "${name}." DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       NO_PRETTY_VALUES PROPERTIES TIMEOUT 300 ENVIRONMENT "RC_PARAMS=seed=1")
endfunction()

file(GLOB suites CONFIGURE_DEPENDS "*/CMakeLists.txt" "core/*/CMakeLists.txt" "e2e/*/CMakeLists.txt")
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()
