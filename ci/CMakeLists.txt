twinprint_library(ci twinprint_config Boost::json CURL::libcurl OpenSSL::Crypto spdlog::spdlog)
