# Times the analysis of the matrices that MatrixTargets wrote to a folder. Each line of output is a name, the seconds,
# and numbers by which the two sides are compared. With a second argument it only reads and analyses the small ones, once.
folder <- commandArgs(trailingOnly = TRUE)[1]

read_matrices <- function(name) {
  cells <- read.csv(file.path(folder, name))
  size <- max(cells$from_stage)
  lapply(split(cells, cells$matrix), function(own) {
    rates <- matrix(0, size, size)
    rates[cbind(own$to_stage, own$from_stage)] <- own$A
    rates
  })
}

# The same results as popbio's, for a machine that lacks it.
by_hand <- function(rates) {
  parts <- eigen(rates)
  top <- which.max(Re(parts$values))
  right <- Re(parts$vectors[, top])
  left <- Re(solve(parts$vectors)[top, ])
  slopes <- outer(left, right)
  moduli <- Mod(parts$values)
  list(lambda1 = moduli[1], stable.stage = right / sum(right), repro.value = left / left[1], sensitivities = slopes,
       elasticities = slopes * rates / moduli[1], damping.ratio = moduli[1] / moduli[2])
}

installed <- requireNamespace("popbio", quietly = TRUE)
analyse <- if (installed) popbio::eigen.analysis else by_hand
report <- function(...) cat(..., "\n", sep = "\t")
busy <- function(time) time[["user.self"]] + time[["sys.self"]]

small <- read_matrices("small.csv")
if (length(commandArgs(trailingOnly = TRUE)) > 1) {
  results <- lapply(small, analyse)
  quit()
}
seconds <- Inf
for (round in 1:3) seconds <- min(seconds, busy(system.time(results <- lapply(small, analyse))))
total <- function(part) format(sum(sapply(results, part)), digits = 17)
report(if (installed) paste("popbio", packageVersion("popbio")) else "base R", seconds,
       total(function(r) r$lambda1), total(function(r) r$elasticities[1, 7]), total(function(r) r$damping.ratio))

large <- read_matrices("large.csv")[[1]]
seconds <- busy(system.time(parts <- eigen(large)))
report("eigen", seconds, format(Mod(parts$values[1:2]), digits = 17))
