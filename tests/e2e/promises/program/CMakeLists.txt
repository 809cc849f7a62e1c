cmake_minimum_required(VERSION 3.25)
project(promised LANGUAGES CXX)

find_package(twinprint 0.1 REQUIRED)

add_executable(promised)
target_link_libraries(promised PRIVATE twinprint::core)
target_compile_options(promised PRIVATE -O0)
set_target_properties(promised PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

# Compiles the files, which include the same public header and no other, as one unit. The first file bears the header's
# name and starts with it, which shows that the header compiles on its own.
function(add_unit first)
  target_sources(promised PRIVATE ${ARGV})
  cmake_path(GET first STEM group)
  set_source_files_properties(${ARGV} PROPERTIES UNITY_GROUP ${group})
endfunction()

add_unit(scan.cpp)
add_unit(read.cpp gate.cpp repository.cpp)
add_unit(take_in.cpp document.cpp languages.cpp)
add_unit(cohort.cpp settings.cpp)
add_unit(writer.cpp own_report.cpp)
add_unit(error.cpp)
add_unit(version.cpp main.cpp)
