twinprint_library(intake twinprint_rank twinprint_git yaml-cpp ICU::i18n ICU::uc)
