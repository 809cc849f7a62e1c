# The Debian package, which `./dev package` makes.

# Whoever builds the package maintains it.
if(NOT CPACK_PACKAGE_CONTACT)
  execute_process(COMMAND git var GIT_COMMITTER_IDENT WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
                  OUTPUT_VARIABLE identity ERROR_QUIET)
  string(REGEX MATCH "^.*>" CPACK_PACKAGE_CONTACT "${identity}")
endif()
if(NOT CPACK_PACKAGE_CONTACT)
  set(CPACK_PACKAGE_CONTACT "The twinprint authors")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PACKAGE_DESCRIPTION "twinprint finds similar code in students' submissions. It scans a folder of
hand-ins, checks each Git push as a hook or for a forge, and sweeps a whole
course at night.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};runtime;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS ${CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS})
# With DESTDIR, the systemd units get the real prefix and not the staging folder's.
set(CPACK_SET_DESTDIR ON)
set(CPACK_INSTALL_PREFIX /usr)
set(CPACK_STRIP_FILES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE zstd)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# twinprint-hook runs curl to reach a daemon on another machine.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "curl, git")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, openssh-client")

include(CPack)
