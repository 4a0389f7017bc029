# Raking by the survey package. Its design object is made before the clock starts.
# It measures a step against the grand total, and tabulates every combination of answers, so few questions suit it.
source("common.R")
suppressMessages(library(survey))

questions <- paste0("q", seq_along(totals))
answers <- setNames(as.data.frame(lapply(seq_along(totals) - 1, function(k) factor(read(paste0("lines", k))))), questions)
population <- Map(function(name, total) setNames(data.frame(levels(answers[[name]]), total), c(name, "Freq")), questions, totals)

new_design <- function(call) svydesign(ids = ~1, weights = new_cells(call), data = answers)
rake_design <- function(design) {
  weights(rake(design, lapply(questions, reformulate), population, control = list(maxit = 1000, epsilon = rule$tolerance / 100)))
}
write_result(print_median(new_design, rake_design))
