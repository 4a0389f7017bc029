# The problem that peers.mjs wrote, and the rule for timing in timing.mjs.
folder <- commandArgs(trailingOnly = TRUE)[1]

read <- function(name) {
  path <- file.path(folder, name)
  readBin(path, "double", file.size(path) / 8)
}

rule <- setNames(as.list(read("rule")), c("tolerance", "calls", "enough_ms", "sets"))
values <- read("values")
totals <- lapply(seq_len(rule$sets) - 1, function(k) read(paste0("totals", k)))

new_cells <- function(call) {
  first <- which.max(values != 0)
  replace(values, first, values[first] * (1 + 1e-6 * call))
}

# Prints the median time of `work` in milliseconds, and returns its last result.
print_median <- function(make_input, work) {
  now <- function() 1000 * as.numeric(Sys.time())
  result <- work(make_input(0))
  began <- now()
  times <- c()
  while (length(times) < rule$calls && (length(times) < 3 || now() - began <= rule$enough_ms)) {
    result <- NULL
    given <- make_input(length(times) + 1)
    start <- now()
    result <- work(given)
    times <- c(times, now() - start)
  }
  cat(sort(times)[length(times) %/% 2 + 1])
  result
}

write_result <- function(table) writeBin(as.vector(table), file.path(folder, "result"))
