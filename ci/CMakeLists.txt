twinprint_library(ci twinprint_config CURL::libcurl OpenSSL::Crypto spdlog::spdlog)
