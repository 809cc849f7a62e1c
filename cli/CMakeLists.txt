file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")

# Each file in commands/ defines add_<name>_command.
file(GLOB commands RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/commands" CONFIGURE_DEPENDS "commands/*.cpp")
list(TRANSFORM commands REPLACE "(.*)\\.cpp" "TWINPRINT_COMMAND(\\1)")
list(JOIN commands "\n" commands)
file(CONFIGURE OUTPUT commands.inc CONTENT "${commands}\n")

add_executable(twinprint ${sources})
target_include_directories(twinprint PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(twinprint PRIVATE twinprint_daemon twinprint_hook CLI11::CLI11)
twinprint_configure_target(twinprint)
# CLI11 is slow to compile, so everything that includes it shares one translation unit.
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP cli)
