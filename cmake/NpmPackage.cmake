include_guard()

set(TWINPRINT_PACKAGE_DIR "${PROJECT_SOURCE_DIR}/build/packages" CACHE PATH
    "Holds the npm tarballs; fill it beforehand to build offline")

# Unpacks the files of an npm package that match the patterns in ARGN, and sets `out_dir` to its folder.
# The tarball comes through the npm client, which runs none of its scripts, and must have the given hash.
# The patterns must take in its LICENSE, which is installed with the programs.
function(twinprint_npm_package out_dir package version sha256)
  string(REPLACE "@" "" stem "${package}-${version}")
  string(REPLACE "/" "-" stem "${stem}")
  set(tarball "${TWINPRINT_PACKAGE_DIR}/${stem}.tgz")
  set(unpacked "${PROJECT_SOURCE_DIR}/build/unpacked/${stem}")
  set(${out_dir} "${unpacked}/package" PARENT_SCOPE)
  set_property(GLOBAL APPEND PROPERTY TWINPRINT_NPM_FOLDERS "${unpacked}")
  if(EXISTS "${unpacked}/${sha256}")
    return()
  endif()

  if(NOT EXISTS "${tarball}")
    message(STATUS "Fetching ${package} ${version}")
    file(MAKE_DIRECTORY "${TWINPRINT_PACKAGE_DIR}")
    execute_process(COMMAND npm pack --loglevel=error --ignore-scripts --prefer-offline "${package}@${version}"
                    WORKING_DIRECTORY "${TWINPRINT_PACKAGE_DIR}" RESULT_VARIABLE failed OUTPUT_QUIET)
    if(failed)
      message(FATAL_ERROR "npm could not fetch ${package} ${version} (${failed}). Install npm and check the network, "
                          "or put ${stem}.tgz into ${TWINPRINT_PACKAGE_DIR}.")
    endif()
  endif()

  file(SHA256 "${tarball}" actual)
  if(NOT actual STREQUAL sha256)
    message(FATAL_ERROR "${tarball} has the hash ${actual}, not ${sha256}. Delete it and configure again.")
  endif()
  list(TRANSFORM ARGN PREPEND "package/")
  file(ARCHIVE_EXTRACT INPUT "${tarball}" DESTINATION "${unpacked}" PATTERNS ${ARGN})
  file(TOUCH "${unpacked}/${sha256}")
endfunction()
