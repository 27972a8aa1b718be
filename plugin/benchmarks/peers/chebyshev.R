# The baseline for characteristic roots: one dense eigensolve of the full Chebyshev discretisation.
# Reads links.csv (row, column, lag, weight) and roots.csv (count, re, im) from a folder. For each count, prints the
# fewest nodes that give those roots to 1e-8, the matrix's size, and the least processor time of the eigensolve alone.
folder <- commandArgs(trailingOnly = TRUE)[1]
links <- read.csv(file.path(folder, "links.csv"))
roots <- read.csv(file.path(folder, "roots.csv"))
states <- max(links$row, links$column)
span <- max(links$lag)

generator <- function(nodes) {
  lags <- span * (1 - cos(pi * (0:nodes) / nodes)) / 2
  weights <- (-1)^(0:nodes) * c(0.5, rep(1, nodes - 1), 0.5)
  slopes <- outer(1 / weights, weights) / outer(lags, lags, function(own, other) other - own)
  diag(slopes) <- 0
  diag(slopes) <- -rowSums(slopes)
  slopes[1, ] <- 0
  whole <- kronecker(slopes, diag(states))
  for (k in seq_len(nrow(links))) {
    gaps <- links$lag[k] - lags
    shares <- if (any(gaps == 0)) as.numeric(gaps == 0) else (weights / gaps) / sum(weights / gaps)
    columns <- links$column[k] + states * (0:nodes)
    whole[links$row[k], columns] <- whole[links$row[k], columns] + links$weight[k] * shares
  }
  whole
}

values <- function(whole) eigen(whole, symmetric = FALSE, only.values = TRUE)$values

nodes <- 2
for (count in unique(roots$count)) {
  wanted <- with(roots[roots$count == count, ], complex(real = re, imaginary = im))
  repeat {
    whole <- generator(nodes)
    found <- values(whole)
    if (all(sapply(wanted, function(z) min(Mod(found - z)) <= 1e-8 * Mod(z)))) break
    nodes <- nodes + 1
    stopifnot(nodes < 80)
  }
  runs <- ceiling(0.2 / max(1e-3, system.time(values(whole))[["user.self"]]))
  seconds <- min(replicate(5, system.time(for (run in 1:runs) values(whole))[["user.self"]])) / runs
  cat(count, nodes, nrow(whole), seconds, sep = "\t", fill = TRUE)
}
