twinprint_library(store twinprint_report SQLite::SQLite3)
