twinprint_library(report twinprint_rank Boost::json)
include(page/Embed.cmake)
