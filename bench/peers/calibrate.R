# Raking within bounds, by the survey package. Its design object is made before the clock starts.
source("common.R")
suppressMessages(library(survey))

answers <- as.data.frame(lapply(seq_along(totals) - 1, function(k) factor(read(paste0("lines", k)))))
names(answers) <- paste0("q", seq_along(totals))
model <- reformulate(names(answers))

# The grand total, and each variable's totals but the first.
population <- setNames(c(sum(totals[[1]]), unlist(lapply(totals, `[`, -1))), colnames(model.matrix(model, answers)))

new_design <- function(call) svydesign(ids = ~1, weights = new_cells(call), data = answers)
rake_within_bounds <- function(design) {
  weights(calibrate(design, model, population,
    calfun = "raking", bounds = read("bounds"), bounds.const = TRUE, epsilon = rule$tolerance
  ))
}
write_result(print_median(new_design, rake_within_bounds))
