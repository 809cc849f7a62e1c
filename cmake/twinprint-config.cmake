# Read by find_package(twinprint). The core is static, so it needs the libraries that it was built with.
include("${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/twinprint-targets.cmake")
