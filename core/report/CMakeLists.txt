twinprint_library(report twinprint_rank Boost::json)
