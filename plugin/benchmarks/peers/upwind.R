# Times an upwind method of lines in deSolve, at the settings with which it reaches an error soonest.
#
#     Rscript upwind.R FOLDER MODEL ERROR
#
# FOLDER holds the compiled upwind.c, and MODEL.csv with the times and the true W. For the best explicit
# method with fixed steps, the best adaptive one and the best implicit one, this prints a line of "result",
# the family, the seconds, the error and the settings, between tabs. If the family is far too slow, the line
# begins with "extrapolated" instead. The first line, "start", has the time that R takes to start.
suppressMessages(library(deSolve))
used <- function() sum(proc.time()[1:2])
cat("start", used(), "\n", sep = "\t")
arguments <- commandArgs(trailingOnly = TRUE)
dyn.load(file.path(arguments[1], paste0("upwind", .Platform$dynlib.ext)))
truth <- read.csv(file.path(arguments[1], paste0(arguments[2], ".csv")), header = FALSE)
target <- as.numeric(arguments[3])
allee <- arguments[2] == "age-allee-fertility"
last_age <- if (allee) 2 else 15

# A whole number of cells in each unit of age puts every jump on an edge.
solver <- function(settings, per_unit) {
  age <- (seq_len(last_age * per_unit) - 0.5) / per_unit
  tables <- if (allee) c((age > 1) / (exp(-0.5) - exp(-1)), 0.5 + 0 * age, 0 * age)
            else c(2 * age^2 * exp(-age), 0.05 + 0.01 * exp(0.4 * age), 0.3 * exp(-age))
  call <- list(y = if (allee) 1 + 0 * age else exp(-age), times = truth[[1]], func = "rates", parms = NULL,
               dllname = "upwind", initfunc = NULL, rpar = c(allee, 1 / per_unit, tables), ynames = FALSE,
               maxsteps = 1e6)
  tolerances <- list(rtol = settings$value, atol = settings$value)
  banded <- list(jacfunc = "band", jactype = "bandusr", bandup = 0, banddown = 1, maxord = settings$order)
  switch(settings$family,
    fixed = function() do.call(rk, c(call, method = settings$method, hini = settings$value / per_unit)),
    adaptive = function() do.call(ode, c(call, tolerances, method = settings$method, hini = 1 / per_unit)),
    implicit = function() do.call(settings$method, c(call, tolerances, banded)))
}

outcome <- function(settings, per_unit) {
  run <- solver(settings, per_unit)
  began <- used()
  capture.output(rows <- tryCatch(run(), error = function(e) NULL, warning = function(w) NULL))
  seconds <- used() - began
  whole <- !is.null(rows) && nrow(rows) == nrow(truth)
  error <- if (whole) max(abs(rowSums(rows[, -1]) / per_unit / truth[[2]] - 1)[-1]) else NA
  c(settings, per_unit = per_unit, seconds = seconds, error = error)
}

# The coarsest grid that reaches the error, to some 3%. Where the observed order foretells more seconds
# than are allowed, it gives that forecast with the finest run so far. It gives up if the error stalls.
tune <- function(settings, allowed) {
  result <- outcome(settings, 25)
  found <- NULL
  order <- 1
  for (turn in 1:6) {
    if (!is.finite(result$error)) break
    if (result$error <= target) found <- result
    if (result$error <= target && result$error > 0.97 * target) break
    needed <- (1.01 * result$error / target)^(1 / order)
    per_unit <- ceiling(result$per_unit * max(0.5, min(4, needed)))
    if (!is.null(found) && per_unit >= found$per_unit) break
    forecast <- result$seconds * needed^(if (settings$family == "implicit") 1 else 2)
    timed <- turn > 2 || result$seconds > 0.05
    if (is.null(found) && timed && forecast > allowed) return(c(result, forecast = forecast, needed = needed))
    before <- result
    result <- outcome(settings, per_unit)
    growth <- per_unit / before$per_unit
    if (growth >= 2) order <- min(1, log(before$error / result$error) / log(growth))
    if (!isTRUE(order > 0.3)) break
    if (is.null(found) && isTRUE(result$error > max(target, before$error / growth^0.3))) break
  }
  found
}

# The value is the step as a share of a cell's width for fixed steps, and otherwise the tolerance.
# The implicit methods are fastest up to order 3, as the higher orders are unstable for transport.
family <- function(name, methods, values, orders = 0) {
  grid <- expand.grid(family = name, method = methods, value = values, order = orders, stringsAsFactors = FALSE)
  lapply(seq_len(nrow(grid)), function(row) as.list(grid[row, ]))
}
families <- list(
  family("implicit", c("lsode", "vode"), target * c(1, 0.3, 0.1, 0.01), 3),
  family("fixed", c("euler", "rk2"), c(1, 0.99, 0.9)),
  family("adaptive", c("ode23", "ode45", "adams"), target * c(1, 0.1)))
cost <- function(result) if (is.null(result)) Inf else c(result$forecast, result$seconds)[1]

# A family that cannot come within three times the best so far is not followed to the end.
fastest <- 60
for (candidates in families) {
  best <- NULL
  for (settings in candidates) {
    found <- tune(settings, min(3 * fastest, cost(best)))
    beaten <- !is.null(found$forecast) && !is.null(best) && is.null(best$forecast)
    if (!beaten && cost(found) < cost(best)) best <- found
  }
  if (is.null(best)) next
  measured <- is.null(best$forecast)
  if (measured) {
    again <- replicate(if (best$seconds < 0.5) 9 else 2, outcome(best[names(settings)], best$per_unit)$seconds)
    best$seconds <- min(best$seconds, again)
  }
  fastest <- min(fastest, cost(best))
  cat(if (measured) "result" else "extrapolated", best$family, cost(best), best$error,
      sprintf("%s, %s %.1e, %d cells%s\n",
              paste0(best$method, if (best$order > 0) paste(" to order", best$order)),
              if (best$family == "fixed") "step / width" else "tolerance",
              best$value, last_age * best$per_unit,
              if (measured) "" else sprintf(" in %.2f s; it needs %.1f times the cells", best$seconds, best$needed)),
      sep = "\t")
}
