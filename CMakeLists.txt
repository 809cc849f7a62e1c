cmake_minimum_required(VERSION 3.25)
project(twinprint VERSION 0.1.0 DESCRIPTION "Code-similarity checker for programming courses" LANGUAGES C CXX)

option(TWINPRINT_TESTS "Build the tests" ON)
option(TWINPRINT_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Dependencies)
include(TreeSitter)
include(Targets)
include(CoreLayers)

foreach(layer IN LISTS core_layers)
  add_subdirectory(core/${layer})
endforeach()
foreach(layer config hook ci daemon cli)
  add_subdirectory(${layer})
endforeach()

add_custom_target(layers COMMAND "${CMAKE_COMMAND}" -P "${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake"
                  COMMENT "Checking that includes point one way" VERBATIM)
add_dependencies(twinprint layers)

# These wait on disks, sockets and people, and compile in half the time with light optimisation.
foreach(target twinprint_config twinprint_hook twinprint_ci twinprint_daemon twinprint)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
endforeach()

include(Install)
include(InstallCore)
include(DebianPackage)

if(TWINPRINT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
