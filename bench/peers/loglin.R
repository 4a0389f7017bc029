arguments <- commandArgs(trailingOnly = TRUE)
folder <- arguments[1]
tolerance <- as.numeric(arguments[2])
shape <- as.integer(arguments[-(1:2)])

# R's arrays are column-major, so its variables are ours in reverse.
input <- file(file.path(folder, "problem"), "rb")
start <- array(readBin(input, "double", prod(shape)), rev(shape))
totals <- rev(lapply(shape, function(count) readBin(input, "double", count)))
close(input)

# loglin takes its totals from a table.
observed <- Reduce(outer, lapply(totals, proportions)) * sum(totals[[1]])
margins <- as.list(seq_along(shape))
fit <- function(sweeps) {
  suppressWarnings(loglin(observed, margins, start = start, fit = TRUE, eps = 0, iter = sweeps, print = FALSE)$fit)
}
gap <- function(table) max(sapply(margins, function(k) max(abs(apply(table, k, sum) / totals[[k]] - 1))))

# Its own test is of absolute gaps, a sweep late. It is told how many sweeps it needs, so that it does no more.
sweeps <- 1
while (gap(fit(sweeps)) > tolerance) sweeps <- sweeps + 1

# Timed by the rule in library.mjs.
now <- function() 1000 * as.numeric(Sys.time())
began <- now()
times <- c()
while (length(times) < 3 || (length(times) < 200 && now() - began < 1500)) {
  before <- now()
  result <- fit(sweeps)
  times <- c(times, now() - before)
}
writeBin(as.vector(result), file.path(folder, "result"))
cat(min(times))
