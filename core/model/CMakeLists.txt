twinprint_library(model twinprint_lang Boost::json)
