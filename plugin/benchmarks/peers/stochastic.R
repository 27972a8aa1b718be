# Times 10,000 random projections of 100 years of the matrices in a long table. The line of output is a name, the seconds,
# and the mean final total with its standard error, by which the two sides are compared.
cells <- read.csv(commandArgs(trailingOnly = TRUE)[1])
stages <- unique(cells$from_stage)
matrices <- lapply(split(cells, cells$matrix), function(own) {
  rates <- matrix(0, length(stages), length(stages))
  rates[cbind(match(own$to_stage, stages), match(own$from_stage, stages))] <- own$A
  rates
})

# The same loop as popbio's, for a machine that lacks it.
by_hand <- function(matrices, start, tmax, nreps, verbose) {
  t(sapply(seq_len(nreps), function(run) {
    counts <- start
    for (rates in sample(matrices, tmax, replace = TRUE)) counts <- rates %*% counts
    counts
  }))
}

installed <- requireNamespace("popbio", quietly = TRUE)
project <- if (installed) popbio::stoch.projection else by_hand
set.seed(1)
seconds <- Inf
for (round in 1:3) {
  time <- system.time(ends <- project(matrices, c(4264, 3, 30, 16, 25, 5), tmax = 100, nreps = 10000, verbose = FALSE))
  seconds <- min(seconds, time[["user.self"]] + time[["sys.self"]])
}
totals <- rowSums(ends)
cat(if (installed) paste("popbio", packageVersion("popbio")) else "base R", seconds, mean(totals), sd(totals) / 100, "\n",
    sep = "\t")
