file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")

add_executable(twinprint ${sources})
target_link_libraries(twinprint PRIVATE twinprint_daemon twinprint_hook CLI11::CLI11)
twinprint_configure_target(twinprint)
# CLI11 is slow to compile, so everything that includes it shares one translation unit.
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP cli)

add_custom_target(reference
  COMMAND twinprint manual manual
  COMMAND "${CMAKE_COMMAND}" -E copy manual/commands.md "${PROJECT_SOURCE_DIR}/docs"
  COMMENT "Writing docs/commands.md" VERBATIM)
