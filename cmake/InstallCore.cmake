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
install(DIRECTORY core DESTINATION "${headers}" FILES_MATCHING PATTERN "*.hpp" PATTERN page EXCLUDE)
install(EXPORT twinprint-targets NAMESPACE twinprint:: DESTINATION "${package}")

# A later release serves a program that was written for an earlier one.
write_basic_package_version_file(twinprint-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/twinprint-config.cmake cmake/Dependencies.cmake
              "${PROJECT_BINARY_DIR}/twinprint-config-version.cmake" DESTINATION "${package}")
