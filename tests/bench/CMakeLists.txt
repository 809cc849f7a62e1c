# The benchmark's own programs, which ./dev bench builds. They are measured, so unlike tests they are optimised.
foreach(tool floor mix)
  add_executable(bench-${tool} EXCLUDE_FROM_ALL tools/${tool}.cpp)
  target_link_libraries(bench-${tool} PRIVATE twinprint_lang)
  target_compile_options(bench-${tool} PRIVATE -O2)
  twinprint_configure_target(bench-${tool})
endforeach()
