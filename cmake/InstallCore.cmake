# The component `development`: the core as a CMake package with the target twinprint::core.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME development)
set(headers "${CMAKE_INSTALL_INCLUDEDIR}/twinprint")
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/twinprint")

list(TRANSFORM core_layers PREPEND twinprint_ OUTPUT_VARIABLE core_libraries)
add_library(twinprint_core INTERFACE)
set_target_properties(twinprint_core PROPERTIES EXPORT_NAME core)
target_link_libraries(twinprint_core INTERFACE ${core_libraries})
target_compile_features(twinprint_core INTERFACE cxx_std_20)
target_include_directories(twinprint_core INTERFACE "$<INSTALL_INTERFACE:${headers}>")

install(TARGETS twinprint_core ${core_libraries} tree_sitter EXPORT twinprint-targets
        ARCHIVE DESTINATION "${CMAKE_INSTALL_LIBDIR}/twinprint")

# The public headers, and those that they include.
set(pending core/intake/read.hpp core/intake/scan.hpp core/intake/take_in.hpp core/rank/cohort.hpp
            core/report/writer.hpp core/util/error.hpp core/util/version.hpp)
set(installed "")
while(pending)
  list(POP_FRONT pending header)
  if(NOT header IN_LIST installed)
    list(APPEND installed ${header})
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${header} DESTINATION "${headers}/${folder}")
    file(STRINGS ${header} includes REGEX "^#include \"")
    list(TRANSFORM includes REPLACE "^#include \"(.*)\".*" "\\1")
    list(APPEND pending ${includes})
  endif()
endwhile()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${installed})

install(EXPORT twinprint-targets NAMESPACE twinprint:: DESTINATION "${package}")

# A later release serves a program that was written for an earlier one.
write_basic_package_version_file(twinprint-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/twinprint-config.cmake cmake/Dependencies.cmake
              "${PROJECT_BINARY_DIR}/twinprint-config-version.cmake" DESTINATION "${package}")
