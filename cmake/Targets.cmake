# How a folder of sources becomes a target.

# Applies the project's warnings and include path. In a unity build each folder is one translation unit, which
# keeps the compiler and clang-tidy from reading the same heavy headers over and over.
function(twinprint_configure_target target)
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
  # GCC 12 reports false overlaps inside std::string (-Wrestrict); designated initialisers may leave fields out.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                         -Wno-missing-field-initializers -Wno-restrict $<$<BOOL:${TWINPRINT_WERROR}>:-Werror>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
endfunction()

# Builds every source under the current folder as the static library twinprint_<name>, linked to ARGN.
function(twinprint_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")
  add_library(twinprint_${name} STATIC ${sources})
  target_link_libraries(twinprint_${name} PUBLIC ${ARGN})
  twinprint_configure_target(twinprint_${name})
endfunction()
