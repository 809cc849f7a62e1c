add_subdirectory(client)

file(GLOB sources CONFIGURE_DEPENDS "*.cpp")
add_library(twinprint_hook STATIC ${sources})
target_link_libraries(twinprint_hook PUBLIC twinprint_config)
twinprint_configure_target(twinprint_hook)
# Whatever installs hooks needs the program that they run.
add_dependencies(twinprint_hook twinprint-hook)
