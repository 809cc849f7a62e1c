twinprint_library(util fmt::fmt OpenSSL::Crypto PkgConfig::xxhash TBB::tbb)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS TWINPRINT_VERSION="${PROJECT_VERSION}")
