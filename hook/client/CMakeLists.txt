file(GLOB sources CONFIGURE_DEPENDS "*.cpp")
add_executable(twinprint-hook ${sources})
target_compile_definitions(twinprint-hook PRIVATE TWINPRINT_VERSION="${PROJECT_VERSION}")
# It runs twice for each push, and loading the shared C++ library would take longer than all that it does.
target_link_options(twinprint-hook PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed LINKER:--gc-sections)
twinprint_configure_target(twinprint-hook)
