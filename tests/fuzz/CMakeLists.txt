# run.sh builds the fuzzers. This target only gives the linter their compile commands.
file(GLOB sources CONFIGURE_DEPENDS "*.cpp")
add_library(fuzz_targets OBJECT EXCLUDE_FROM_ALL ${sources})
target_link_libraries(fuzz_targets PRIVATE twinprint_daemon)
target_compile_definitions(fuzz_targets PRIVATE TWINPRINT_FUZZ_TARGET=fuzz_decode)
twinprint_configure_target(fuzz_targets)
