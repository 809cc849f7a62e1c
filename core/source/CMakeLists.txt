twinprint_library(source twinprint_util Boost::json ICU::uc ICU::i18n LibArchive::LibArchive)
