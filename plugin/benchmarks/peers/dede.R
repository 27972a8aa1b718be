# Times deSolve's dede at the settings with which it reaches an error soonest.
#
#     Rscript dede.R FOLDER MODEL FLOOR ERROR...
#
# FOLDER holds rates.R, the compiled rates.c, and MODEL.csv with the times and the true states. An
# error is relative to the true value, or to FLOOR if that is larger. For each ERROR this prints three
# lines: for C and for R at their best, and for C with dede's default method and settings. Each has
# "result", the seconds, the error reached and the settings, between tabs.
suppressMessages(library(deSolve))
arguments <- commandArgs(trailingOnly = TRUE)
folder <- arguments[1]
name <- arguments[2]
source(file.path(folder, "rates.R"))
dyn.load(file.path(folder, paste0("rates", .Platform$dynlib.ext)))
model <- get(name)
truth <- unname(as.matrix(read.csv(file.path(folder, paste0(name, ".csv")), header = FALSE)))
times <- truth[, 1]
truth <- truth[, -1, drop = FALSE]
scale <- pmax(abs(truth), as.numeric(arguments[3]))

solver <- function(settings, language) {
  call <- list(
    y = truth[1, ], times = times, parms = NULL, method = settings$method,
    rtol = settings$tolerance, atol = settings$tolerance * min(scale), hmax = settings$hmax,
    control = list(interpol = settings$interpol, mxhist = settings$mxhist))
  rates <- if (language == "C") list(func = name, dllname = "rates", initfunc = "bind")
           else list(func = model$rates)
  function() do.call(dede, c(call, rates))
}

# The error of a run and its evaluations of the rates. The error is NA if the run fails.
outcome <- function(settings, language = "C") {
  capture.output(rows <- tryCatch(solver(settings, language)(),
                                  error = function(e) NULL, warning = function(w) NULL))
  if (is.null(rows) || nrow(rows) != length(times)) return(list(error = NA))
  list(error = max(abs(rows[, -1] - truth) / scale), evaluations = attr(rows, "istate")[3])
}

# The processor time for a run, in a batch that is long enough for the clock. With a short history
# some methods fail now and then, and are passed over.
seconds <- function(run, least) {
  used <- function() sum(proc.time()[1:2])
  began <- used()
  runs <- 0
  tryCatch({
    while (used() - began < least) {
      run()
      runs <- runs + 1
    }
    (used() - began) / runs
  }, error = function(e) Inf)
}

# The least time of each candidate. They take turns, so that a change in the load falls on all.
race <- function(candidates, language, rounds, least) {
  runs <- lapply(candidates, solver, language)
  do.call(pmin, lapply(seq_len(rounds), function(round) sapply(runs, seconds, least)))
}

# Finds the loosest tolerance, in quarters of a decade, that reaches the error as the next does too.
# It gives up on a method that fails, or that needs many times the evaluations of the best so far.
tune <- function(settings, target, most) {
  found <- NULL
  quarter <- round(4 * log10(target)) + 8
  while (quarter >= -60) {
    settings$tolerance <- 10^(quarter / 4)
    result <- outcome(settings)
    if (is.na(result$error) || result$evaluations > most) return(NULL)
    if (result$error <= target && !is.null(found)) return(found)
    found <- if (result$error <= target) c(settings, result)
    quarter <- quarter - if (result$error > 100 * target) 4 else 1
  }
  NULL
}

# R rounds the rates differently, which changes the steps and may need a tighter tolerance.
confirm <- function(settings, target) {
  for (turn in 1:8) {
    result <- outcome(settings, "R")
    if (isTRUE(result$error <= target)) return(modifyList(settings, result))
    settings$tolerance <- settings$tolerance / 10^0.25
    settings$mxhist <- 2 * settings$mxhist
  }
  stop("In R, ", settings$method, " does not reach an error of ", target)
}

# A short history is quicker to set up.
shorten <- function(settings) {
  repeat {
    shorter <- modifyList(settings, list(mxhist = settings$mxhist %/% 2))
    if (shorter$mxhist < 50 || !identical(outcome(shorter)$error, settings$error)) return(settings)
    settings <- shorter
  }
}

report <- function(settings, language, seconds) {
  cat("result", seconds, outcome(settings, language)$error,
      sprintf("%s, tolerance %.1e, interpol %d, hmax %g, %d evaluations\n", settings$method,
              settings$tolerance, settings$interpol, settings$hmax, settings$evaluations),
      sep = "\t")
}

choices <- expand.grid(
  interpol = 1:2, hmax = unique(c(model$delay, max(diff(times)))), mxhist = 50000,
  method = c("lsoda", "adams", "impAdams", "bdf", "vode", "lsodes", "radau", "daspk"),
  stringsAsFactors = FALSE)
choices <- choices[choices$interpol == 1 | !choices$method %in% c("radau", "daspk"), ]
for (target in as.numeric(arguments[-(1:3)])) {
  candidates <- list()
  evaluations <- c()
  for (row in seq_len(nrow(choices))) {
    found <- tune(as.list(choices[row, ]), target, min(Inf, 4 * evaluations))
    if (!is.null(found)) {
      candidates <- c(candidates, list(shorten(found)))
      evaluations <- c(evaluations, found$evaluations)
    }
  }
  if (length(candidates) == 0) stop("No method of dede reaches an error of ", target)
  usual <- list(method = "lsoda", interpol = 1, hmax = max(diff(times)), mxhist = 10000)
  quickest <- head(order(race(candidates, "C", 3, 0.02)), 3)
  finalists <- c(list(tune(usual, target, Inf)), candidates[quickest])
  in_c <- race(finalists, "C", 12, 0.05)
  leanest <- lapply(candidates[head(order(evaluations), 3)], confirm, target)
  in_r <- race(leanest, "R", 5, 0.05)
  report(finalists[[which.min(in_c)]], "C", min(in_c))
  report(leanest[[which.min(in_r)]], "R", min(in_r))
  report(finalists[[1]], "C", in_c[1])
}
