twinprint_library(ci twinprint_config twinprint_web Boost::json CURL::libcurl OpenSSL::Crypto spdlog::spdlog)
