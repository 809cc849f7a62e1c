# Compiles the page's sources into the library. This happens at configure time, so that clang-tidy needs no build.
include(NpmPackage)

# Sets `out` to the content of the files in ARGN, and configures again when one of them changes.
function(twinprint_join_files out)
  set(joined "")
  foreach(file IN LISTS ARGN)
    file(READ "${file}" text)
    string(APPEND joined "${text}\n")
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  set(${out} "${joined}" PARENT_SCOPE)
endfunction()

function(twinprint_page_library package version sha256)
  twinprint_npm_package(root ${package} ${version} ${sha256} "dist/${package}.min.js" LICENSE)
  file(READ "${root}/LICENSE" licence)
  file(READ "${root}/dist/${package}.min.js" code)
  set(libraries "${libraries}/* ${package}: ${licence}*/\n${code}" PARENT_SCOPE)
endfunction()

set(libraries "")
twinprint_page_library(d3-dispatch 3.0.1 3d1a0b5c003e0e9608ad57f6ca21a0c8368031fcbe5f5317fe4e50b3f797ea23)
twinprint_page_library(d3-quadtree 3.0.1 d4145e9cecca8a6077e1099de96375ec9923b0de0df4004bd98aafa17c2d557f)
twinprint_page_library(d3-timer 3.0.1 05cdf901e1876a7f24f4c365a879252752e22e3cc52b131ca616639f07e8ed05)
twinprint_page_library(d3-force 3.0.0 deacfa7ecb466f88717fe1863347dd65e5a5422d9f8c893d771cb2a7f987fa15)

twinprint_join_files(markup "${CMAKE_CURRENT_LIST_DIR}/page.html")

file(GLOB style_files CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/styles/*.css")
twinprint_join_files(styles ${style_files})

# The modules become one, with the entry point last. So their top-level names are unique, and none runs code on load.
file(GLOB script_files CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/scripts/*.js")
twinprint_join_files(script ${script_files} "${CMAKE_CURRENT_LIST_DIR}/main.js")
string(REGEX REPLACE "\nimport [^;]*;" "" script "\n${script}")
string(REPLACE "\nexport " "\n" script "${script}")

configure_file("${CMAKE_CURRENT_LIST_DIR}/assets.cpp.in" page_assets.cpp @ONLY)
target_sources(twinprint_report PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/page_assets.cpp")
set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/page_assets.cpp" PROPERTIES COMPILE_OPTIONS
                            -Wno-overlength-strings)
