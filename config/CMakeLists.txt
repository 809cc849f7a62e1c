twinprint_library(config twinprint_check twinprint_report yaml-cpp ICU::i18n ICU::uc)

# `twinprint init` writes the example, which becomes a string literal here.
file(READ course.example.yml example)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS course.example.yml)
file(CONFIGURE OUTPUT course_example.inc CONTENT "R\"yaml(@example@)yaml\"\n" @ONLY)
target_include_directories(twinprint_config SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
