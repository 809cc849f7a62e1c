twinprint_library(store twinprint_intake SQLite::SQLite3 PkgConfig::zstd)
