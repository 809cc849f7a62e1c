twinprint_library(web twinprint_util Boost::json CURL::libcurl)
