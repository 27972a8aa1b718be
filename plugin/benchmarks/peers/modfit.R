# Fits the Lotka-Volterra equations to the lynx and hare pelts with FME's modFit over deSolve, as its manual
# does: with the rates in R, modCost, and every default. The argument is the table of pelts. Prints a line
# for each case: its name, the least processor time in seconds, the model runs, and the sum of squares.
suppressMessages(library(FME))
pelts <- read.csv(commandArgs(TRUE)[1])
observed <- data.frame(time = pelts$year, hare = pelts$hare, lynx = pelts$lynx)

rates <- function(t, y, p) {
  list(c(y[[1]] * (p[[1]] - p[[2]] * y[[2]]), y[[2]] * (p[[4]] * y[[1]] - p[[3]])))
}

runs <- 0
solution <- function(p) {
  runs <<- runs + 1
  start <- if (length(p) > 4) p[5:6] else c(30, 4)
  ode(c(hare = start[[1]], lynx = start[[2]]), observed$time, rates, p)
}
by_cost <- function(p) modCost(solution(p), observed)
by_residuals <- function(p) as.vector(solution(p)[, 2:3] - as.matrix(observed[, 2:3]))

time_fit <- function(name, cost, guess) {
  seconds <- Inf
  for (round in 1:12) {
    runs <<- 0
    used <- system.time({
      fit <- modFit(cost, guess)
      errors <- summary(fit)
    })
    seconds <- min(seconds, used[["user.self"]] + used[["sys.self"]])
  }
  cat(name, seconds, runs, format(fit$ssr, digits = 12), sep = "\t")
  cat("\n")
}

rates_only <- c(alpha = 0.5, beta = 0.02, gamma = 0.9, delta = 0.02)
with_start <- c(rates_only, hare0 = 30, lynx0 = 4)
time_fit("modCost", by_cost, rates_only)
time_fit("modCost", by_cost, with_start)
time_fit("plain residuals", by_residuals, rates_only)
time_fit("plain residuals", by_residuals, with_start)
