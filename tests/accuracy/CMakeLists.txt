# The program behind ./dev accuracy. Unlike tests it is optimised, as fitting scores each pair thousands of times.
file(GLOB sources CONFIGURE_DEPENDS "*.cpp")
add_executable(accuracy ${sources})
target_link_libraries(accuracy PRIVATE twinprint_config)
target_compile_options(accuracy PRIVATE -O2)
twinprint_configure_target(accuracy)

add_test(NAME accuracy.figures COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/figures_test.sh" "${PROJECT_BINARY_DIR}")
