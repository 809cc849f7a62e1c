twinprint_library(source twinprint_util Boost::json ICU::uc ICU::i18n LibArchive::LibArchive)
target_link_libraries(twinprint_source PRIVATE EXPAT::EXPAT PkgConfig::uchardet)

include(Linguist)
twinprint_embed_linguist(twinprint_source borrowed/linguist_list.cpp.in)
