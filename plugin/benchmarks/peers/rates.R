# The right-hand sides for deSolve, as a careful user would write them in R, and each model's
# shortest delay. R compiles the functions to bytecode when they are first used.

mackey_glass <- list(delay = 17, rates = function(t, y, parameters) {
  old <- if (t > 17) lagvalue(t - 17) else 1.2
  list(0.2 * old / (1 + old^10) - 0.1 * y)
})

stiff <- list(delay = 1, rates = function(t, y, parameters) {
  before <- cos(t - 1)
  old <- if (t > 1) lagvalue(t - 1) else before
  list(-1e5 * (y - cos(t)) - sin(t) + old - before)
})

alligator <- local({
  ages <- c(0, 1, 8, 11, 12, 31)
  deaths <- c(0.9, 0.151, 0.151, 0.001, 0.001, 0.139)
  survival <- rep(exp(-cumsum(c(0, deaths[1:5] * diff(ages)))), each = 4)
  deaths <- rep(deaths, each = 4)
  breeders <- c(9L, 10L, 13L, 14L, 17L, 18L, 21L, 22L)
  history <- c(5, 3.5, 5, 3.5, 2.5, 1.5, 2.5, 1.5)
  # Turns the eight kinds of breeder into the females and the eggs of regions 1 and 2.
  sums <- kronecker(rbind(1, c(0.286, 0.286, 0.844, 0.844)), diag(2))
  k2 <- 15 / 79
  k3 <- 6 / 79
  list(delay = 1, rates = function(t, y, parameters) {
    f <- matrix(history, 8, 6)
    f[, 1] <- y[breeders]
    for (j in 2:6) if (t > ages[j]) f[, j] <- lagvalue(t - ages[j], breeders)
    s <- sums %*% f
    females <- s[1, ] + s[2, ]
    q1 <- 1 / (1 + s[1, ])
    q2 <- k2 / (k2 + females)
    beyond <- s[3, ] * (1 - q1) + s[4, ]
    half <- beyond * q2 / 2
    entering <- survival * c(rbind(s[3, ] * q1, half, half, beyond * (1 - q2) * k3 / (k3 + females)))
    list(entering - c(entering[5:24], 0, 0, 0, 0) - deaths * y)
  })
})
