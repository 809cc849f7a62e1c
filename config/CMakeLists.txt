twinprint_library(config twinprint_check yaml-cpp)
