#!/bin/sh
. "$(dirname "$0")/../study.sh"

## When does a crowded stage population settle, and when does it cycle?
#
# In an Usher matrix the young move on a stage each step, and adults stay as long as they survive. Here adults crowd
# one another's breeding. Numbers are scaled so that all young survive: fertility counts the offspring that would reach
# adulthood without crowding.
#
# Source: Luedeker (2007), whose c is fertility_adult and whose s is survival_adult. The rates describe no real species.
#
# Try: add a stage to the table of box 1, and the cycles on the map take 3 steps.

## 1. Three stages
#
# Adults have a fertility of 2 and a survival of 0.5. Crowding divides the fertility by 1 plus their number.

# Crowded breeding
popdyn life-table-model --data "$tables/three-stages.csv" --density beverton-holt --drivers adult --strength 1 \
  --save three.pop

## 2. Jury's conditions
#
# An equilibrium is stable if all its multipliers lie inside the unit circle. Jury's conditions test that on the
# characteristic polynomial p.
#
# Look at: the margins in the fourth table of each Stability Check. A condition is met if its margin is positive.
#
# Result: at a survival of 0.5 all are met, and the largest multiplier has the modulus 0.773. At 0.2 the margin of
# p(-1) < 0 is -0.08: a multiplier has passed -1, which starts a cycle of two steps.

# Survival 0.5
popdyn stability --model three.pop --output criteria --save jury-stable.csv
popdyn stability --model three.pop --save equilibria.csv
# Survival 0.2
popdyn stability --model three.pop --set survival_adult=0.2 --output criteria --save jury-unstable.csv
popdyn stability --model three.pop --set survival_adult=0.2 --output spectrum --save multipliers.csv
# One lies outside
popdyn plot-spectrum --data multipliers.csv --equilibrium interior --image multipliers.png

## 3. The map of regimes
#
# The sweep runs the model at each pair of fertility and survival. Bifurcation Analysis finds the boundaries without
# any run, from where Jury's conditions fail.
#
# Look at: how the black curves follow the edges of the colours.
#
# Result: the population persists if c > 1 - s. It cycles only if s < 1/3, above c = (1 - s)^2 / (1 - 3s). At a
# survival of 0.2 those two fertilities are 0.8 and 1.6.

# 49 by 32 runs
popdyn sweep --model three.pop --x fertility_adult=0.2:10:49:log --y survival_adult=0.025:0.955:32 \
  --attractor-points 0 --trajectory-points 0 --save regimes.csv
# The boundaries
popdyn bifurcation --model three.pop --set survival_adult=0.2 --parameter fertility_adult --from 0.2 --to 10 \
  --second survival_adult --second-from 0.01 --second-to 0.99 --runs 0 --output points --save thresholds.csv
popdyn bifurcation --model three.pop --set survival_adult=0.2 --parameter fertility_adult --from 0.2 --to 10 \
  --second survival_adult --second-from 0.01 --second-to 0.99 --runs 0 --output curves --save boundaries.csv
# Regimes and boundaries
popdyn plot-regimes --data regimes.csv --curves boundaries.csv --x-label "Fertility c" --y-label "Adult survival s" \
  --image regimes.png

## 4. Return plots
#
# A return plot draws each step's total against the one before. An equilibrium is one dot on the diagonal, and a cycle
# has a dot for each step. This model has four stages and an adult survival of 0.15, and runs at three fertilities.
#
# Look at: the two plots, and the regimes in the sweep's first table.
#
# Result: the equilibrium gives way at a fertility of 1.474, by a Neimark-Sacker bifurcation. Beyond it the dots fill
# a closed curve and never repeat. At a fertility of 3 they have locked into a cycle of 3 steps.

# One more stage
popdyn life-table-model --data "$tables/four-stages.csv" --density beverton-holt --drivers adult --strength 1 \
  --save four.pop
# Where the loop is born
popdyn bifurcation --model four.pop --parameter fertility_adult --from 1 --to 2 --longest-period 1 --runs 0 \
  --output points --save onset.csv
# 700 late steps
popdyn sweep --model four.pop --scenarios "$tables/fertilities.csv" --from 1500 --to 2200 --save fates.csv
popdyn sweep --model four.pop --scenarios "$tables/fertilities.csv" --from 1500 --to 2200 --output trajectories \
  --save runs.csv
# A dot, then a loop
popdyn plot-phase --data runs.csv --kind return --x total --group scenario --filter "fertility_adult<2" \
  --x-label "Total now" --y-label "Total a step later" --image loop.png
# A cycle
popdyn plot-phase --data runs.csv --kind return --x total --filter fertility_adult=3 --title "Fertility 3" \
  --x-label "Total now" --y-label "Total a step later" --image cycle.png
