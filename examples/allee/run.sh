#!/bin/sh
. "$(dirname "$0")/../study.sh"

## What does an Allee effect do to a population with ages?
#
# Under an Allee effect a sparse population breeds poorly, and a crowded one does too. Age is continuous here. Animals
# breed from age 1 and live to age 2 at most, and r is a newborn's lifetime offspring in a sparse population.
#
# Source: an unsigned dissertation of the early 1990s, after Gurtin and MacCamy (1974), with its errors corrected. The
# rates describe no real species, and the starting numbers are made up.
#
# Try: in box 4, run the solver at r = 1.5, and the cycles fade.

## 1. The model
#
# The table gives the death rate and the numbers at the start. The birth rate is a formula of W, the number of all
# animals. Its factor 2.095 makes r the lifetime's offspring at this death rate.

# Allee effect on births
popdyn age-model --data "$tables/life-table.csv" --fertile-from 1 --parameters r=0.6 \
  --birth "r * 2.095107677 * (1 + 4 * W) * exp(-W)" --save allee.pop

## 2. The backward bifurcation
#
# Bifurcation Analysis follows every equilibrium as r changes.
#
# Look at: the branch that leaves extinction at r = 1 and bends back. Dashed lines are unstable.
#
# Result: a small population grows only above r = 1, but an established one holds on down to the fold at r = 0.529.
# There it collapses from W = 0.75 without passing through smaller equilibria.

# Equilibria along r
popdyn bifurcation --model allee.pop --parameter r --from 0.3 --to 1.2 --runs 0 --save branches.csv
popdyn bifurcation --model allee.pop --parameter r --from 0.3 --to 1.2 --runs 0 --output points --save points.csv
# The branch bends back
popdyn plot-bifurcation --data branches.csv --points points.csv --y W --x-label "Lifetime offspring when sparse, r" \
  --y-label "Population W" --image branches.png

## 3. Bistability
#
# At r = 0.6 the start decides the fate. The sweep runs the model from five starting numbers N0.
#
# Look at: the five runs, and the three rows of Stability Check.
#
# Result: extinction and W = 1.338 are both stable, and the equilibrium at 0.329 between them is not. The runs from 0.1
# and 0.3 die out, and the larger ones persist.

# Three equilibria
popdyn stability --model allee.pop --save equilibria.csv
# Five starts
popdyn sweep --model allee.pop --x N0=0.1:0.9:5 --to 30 --step 0.25 --tolerance 1e-6 --output trajectories \
  --save starts.csv
# Two fates
popdyn plot-series --data starts.csv --y W --group N0 --x-label Time --y-label "Population W" --image starts.png

## 4. Oscillation
#
# Now only adults count in W, so the young that a good year brings crowd the breeders only once they have grown up. That
# delay can make the population overshoot.
#
# Look at: the Hopf point on the upper branch, and the waves of young that travel up the heat map at r = 2.
#
# Result: the equilibrium turns unstable at r = 1.713, where cycles begin with a period of 2.91.

# Only adults crowd
popdyn age-model --data "$tables/life-table.csv" --fertile-from 1 --weighted-from 1 --parameters r=2 \
  --birth "r * 2.095107677 * (1 + 4 * W) * exp(-W)" --save adults.pop
# Equilibria along r
popdyn bifurcation --model adults.pop --parameter r --from 1.2 --to 2.5 --runs 0 --save adult-branches.csv
popdyn bifurcation --model adults.pop --parameter r --from 1.2 --to 2.5 --runs 0 --output points --save hopf.csv
# The Hopf point
popdyn plot-bifurcation --data adult-branches.csv --points hopf.csv --y W \
  --x-label "Lifetime offspring when sparse, r" --y-label "Adults W" --image hopf.png
# A run at r = 2
popdyn solve-age --model adults.pop --to 20 --step 0.1 --age-step 0.1 --save cycles.csv
popdyn solve-age --model adults.pop --to 20 --step 0.1 --age-step 0.1 --output density --save density.csv
# Lasting cycles
popdyn plot-series --data cycles.csv --y W,N --title "Adults (W) and all animals (N)" --x-label Time --y-label Number \
  --image cycles.png
# Waves of young
popdyn plot-age --data density.csv --x-label Time --y-label Age --colour-label "Animals per unit of age" \
  --image waves.png
