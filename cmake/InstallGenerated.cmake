# Runs during the installation, when the program exists and the prefix is known. Install.cmake sets its variables.
foreach(folder bindir datadir mandir)
  cmake_path(ABSOLUTE_PATH ${folder} BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}/")
  cmake_path(ABSOLUTE_PATH ${folder})
endforeach()

# Not in the build folder, where `sudo cmake --install` would leave files that its owner cannot remove.
execute_process(COMMAND mktemp -d OUTPUT_VARIABLE made OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND "${program}" manual "${made}" COMMAND_ERROR_IS_FATAL ANY)

file(GLOB pages "${made}/*.1")
execute_process(COMMAND gzip -9 --no-name ${pages} COMMAND_ERROR_IS_FATAL ANY)
list(TRANSFORM pages APPEND .gz)
file(INSTALL ${pages} DESTINATION "${mandir}/man1")

file(INSTALL "${made}/twinprint.bash" DESTINATION "${datadir}/bash-completion/completions" RENAME twinprint)
# Debian's zsh reads site-functions only under /usr/local.
if(datadir STREQUAL "/usr/share" AND EXISTS /etc/debian_version)
  file(INSTALL "${made}/_twinprint" DESTINATION "${datadir}/zsh/vendor-completions")
else()
  file(INSTALL "${made}/_twinprint" DESTINATION "${datadir}/zsh/site-functions")
endif()

file(GLOB unit_names RELATIVE "${units}" "${units}/*")
foreach(name IN LISTS unit_names)
  file(READ "${units}/${name}" unit)
  string(REPLACE "=/usr/local/bin/twinprint " "=\"${bindir}/twinprint\" " unit "${unit}")
  file(WRITE "${made}/${name}" "${unit}")
  file(INSTALL "${made}/${name}" DESTINATION "${CMAKE_INSTALL_PREFIX}/lib/systemd/system"
       FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
endforeach()

file(REMOVE_RECURSE "${made}")
