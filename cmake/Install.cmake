# The component `runtime`: all that a server needs, and the content of the Debian package.
include(GNUInstallDirs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME runtime)
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(doc "${CMAKE_INSTALL_DOCDIR}")

install(TARGETS twinprint twinprint-hook)
install(FILES config/course.schema.json DESTINATION "${CMAKE_INSTALL_DATADIR}/twinprint")

# The manual keeps its place beside the files that it links to.
install(DIRECTORY docs DESTINATION "${doc}")
install(DIRECTORY examples DESTINATION "${doc}" USE_SOURCE_PERMISSIONS)
install(FILES config/course.example.yml config/course.schema.json DESTINATION "${doc}/config")

install(CODE "
  set(program [[$<TARGET_FILE:twinprint>]])
  set(units [[${PROJECT_SOURCE_DIR}/config/systemd]])
  set(bindir [[${CMAKE_INSTALL_BINDIR}]])
  set(datadir [[${CMAKE_INSTALL_DATADIR}]])
  set(mandir [[${CMAKE_INSTALL_MANDIR}]])
  include([[${CMAKE_CURRENT_LIST_DIR}/InstallGenerated.cmake]])")

install(FILES LICENSE DESTINATION "${doc}" RENAME copyright)
install(FILES "${tree_sitter_unicode_licence}" DESTINATION "${doc}/licences" RENAME tree-sitter-unicode.txt)
get_property(npm_folders GLOBAL PROPERTY TWINPRINT_NPM_FOLDERS)
foreach(folder IN LISTS npm_folders)
  cmake_path(GET folder FILENAME name)
  file(GLOB licence "${folder}/package/LICENSE" "${folder}/package/LICENSE.md")
  install(FILES "${licence}" DESTINATION "${doc}/licences" RENAME "${name}.txt")
endforeach()

function(twinprint_install_licence name file)
  file(REAL_PATH "${file}" licence)
  if(EXISTS "${licence}")
    install(FILES "${licence}" DESTINATION "${doc}/licences" RENAME "${name}.txt")
  else()
    install(CODE "message(WARNING [[${licence} is missing. Add that licence before you pass these files on.]])")
  endif()
endfunction()

twinprint_install_licence(linguist "${TWINPRINT_LINGUIST_LICENCE}")

# Debian packages whose code ends up inside the programs, through their headers or by static linking.
foreach(name libboost${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}-dev libcli11-dev libcpp-jwt-dev libfmt-dev
             libspdlog-dev libstdc++6 libtbb-dev libxxhash-dev)
  twinprint_install_licence(${name} "/usr/share/doc/${name}/copyright")
endforeach()
