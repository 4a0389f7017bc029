source("common.R")

# R's arrays are column-major, so its variables are ours in reverse.
new_table <- function(call) array(new_cells(call), rev(read("shape")))
totals <- rev(totals)

# loglin takes its totals from a table.
observed <- Reduce(outer, lapply(totals, proportions)) * sum(totals[[1]])
margins <- as.list(seq_along(totals))
fit <- function(start, sweeps) {
  suppressWarnings(loglin(observed, margins, start = start, fit = TRUE, eps = 0, iter = sweeps, print = FALSE)$fit)
}
gap <- function(table) max(sapply(margins, function(k) max(abs(apply(table, k, sum) / totals[[k]] - 1))))

# Its own test is of absolute gaps, a sweep late. It is told how many sweeps it needs, so that it does no more.
sweeps <- 1
while (gap(fit(new_table(0), sweeps)) > rule$tolerance) sweeps <- sweeps + 1

write_result(print_median(new_table, function(start) fit(start, sweeps)))
