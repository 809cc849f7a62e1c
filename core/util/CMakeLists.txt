twinprint_library(util fmt::fmt OpenSSL::Crypto PkgConfig::xxhash TBB::tbb ICU::i18n ICU::uc)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS TWINPRINT_VERSION="${PROJECT_VERSION}")
