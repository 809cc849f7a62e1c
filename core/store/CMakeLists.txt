twinprint_library(store twinprint_report twinprint_intake SQLite::SQLite3 PkgConfig::zstd)
