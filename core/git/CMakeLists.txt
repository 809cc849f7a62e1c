twinprint_library(git twinprint_source PkgConfig::git2)
