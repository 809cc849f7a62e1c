count_large <- function(items) {
  tally <- sum(items > 8)
  cat("large items", tally)
}
