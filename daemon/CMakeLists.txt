twinprint_library(daemon twinprint_ci OpenSSL::SSL Threads::Threads)
