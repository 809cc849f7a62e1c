# Finds GitHub Linguist's list of vendored paths, which is built into core/source, and its licence.
include_guard()

file(GLOB linguist_folders "/usr/lib/*/rubygems-integration/*/gems/github-linguist-*/lib/linguist")
find_file(TWINPRINT_LINGUIST_LIST vendor.yml PATHS ${linguist_folders} NO_DEFAULT_PATH
          DOC "Linguist's lib/linguist/vendor.yml")
set(TWINPRINT_LINGUIST_LICENCE "/usr/share/doc/ruby-github-linguist/copyright" CACHE FILEPATH "Linguist's licence")
if(NOT EXISTS "${TWINPRINT_LINGUIST_LIST}")
  unset(TWINPRINT_LINGUIST_LIST CACHE)
  message(FATAL_ERROR "Linguist's vendor.yml is missing. Install ruby-github-linguist, or set TWINPRINT_LINGUIST_LIST "
                      "and TWINPRINT_LINGUIST_LICENCE to the files of a copy of Linguist.")
endif()

# Adds the list to a target, through a template with @vendor_list@ in it.
function(twinprint_embed_linguist target template)
  file(READ "${TWINPRINT_LINGUIST_LIST}" vendor_list)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${TWINPRINT_LINGUIST_LIST}")
  configure_file("${template}" linguist_list.cpp @ONLY)
  target_sources(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/linguist_list.cpp")
endfunction()
