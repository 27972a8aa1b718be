#!/bin/sh
. "$(dirname "$0")/../study.sh"

## Can the Utila spiny-tailed iguana persist?
#
# Ctenosaura bakeri lives on one small island, where it is hunted, loses its mangroves and beaches, and interbreeds
# with an invader. Each box takes one of these questions from a table to a plot.
#
# Source: Ruaro (2018/19), with its misprints corrected. The figures of boxes 4 and 5 are made up, as are all tables
# that are named so.
#
# Try: in box 1, lower the survival of mature females to 0.93 in both half-years, and growth turns into decline.

## 1. Projection and elasticities
#
# The table gives the rates of seven stages in two half-years, and the females per hectare in 2000. Each survivor
# moves on a stage every half-year, so the yearly census sees only four of them.
#
# Look at: the widths of the arrows in the life cycle, and the first table of Matrix Analysis.
#
# Result: without threats the breeding females rise at once, and then by a factor of 1.0285 a year, to 61.8 per
# hectare in 2017. The survival of mature females matters most: it holds 0.669 of the elasticity.

# Two half-years
popdyn life-table-model --data "$tables/vital-rates.csv" --census entries --save stages.pop
# 25 years
popdyn project --model stages.pop --steps 25 --save projection.csv
# The four stages
popdyn plot-series --data projection.csv --y hatchling,juvenile2,novice,mature --log-y \
  --x-label "Years since 2000" --y-label "Females per hectare" --image projection.png
# Growth and elasticities
popdyn matrix-analysis --model stages.pop --save growth.csv
popdyn matrix-analysis --model stages.pop --output cells --save cells.csv
# Which step matters most?
popdyn plot-life-cycle --data cells.csv --quantity elasticity --stages hatchling,juvenile2,novice,mature \
  --image elasticities.png

## 2. Hunting, fitted to the sex ratio
#
# Hunters take gravid females, and the females per male fell from 1.2 in 2000 to 0.96 in 2006 and 0.60 in 2011. One
# model has a constant effort h. In the other the effort rises at the rate a, and the young take 3 years to mature.
#
# Look at: the two curves beside the observations. Their bands are left out: two observations give no useful interval.
#
# Result: the best constant effort takes females at the rate 0.0619 a year, just below the 0.0631 at which growth
# ends. A rising effort, with a = 0.139, fits better, and has passed that limit by 2006. Both keep the source's
# natural death rate, which is probably too low. With a higher one the limit is lower.

# Constant effort
popdyn hunting-model --start 2000 --save constant.pop
# Which effort ends growth?
popdyn solve-target --model constant.pop --parameter h --to 0.2 --save limit.csv
# Estimate h
popdyn fit --model constant.pop --data "$tables/sex-ratios.csv" --estimate h --save constant-fit.csv
popdyn fit --model constant.pop --data "$tables/sex-ratios.csv" --estimate h --output prediction --save constant.csv
# A poor fit
popdyn plot-series --data constant.csv --show plain --y fitted --points observed --title "Constant effort" \
  --x-label Year --y-label "Females per male" --image constant.png
# Rising effort
popdyn hunting-model --start 2000 --course logistic --delay 3 --save rising.pop
# Estimate a
popdyn fit --model rising.pop --data "$tables/sex-ratios.csv" --estimate a --lower a=0 --save rising-fit.csv
popdyn fit --model rising.pop --data "$tables/sex-ratios.csv" --estimate a --lower a=0 --output prediction \
  --save rising.csv
# A better fit
popdyn plot-series --data rising.csv --show plain --y fitted --points observed --title "Rising effort" \
  --x-label Year --y-label "Females per male" --image rising.png

## 3. Habitat loss
#
# Mangroves and nesting beaches shrink by the same area every year, down to a tenth that we assume is kept. The table
# compares no loss, the source's estimate, and a loss that also raises the death rate.
#
# Look at: the three curves in 2017, when a census found 3000 to 6000 adults of both sexes.
#
# Result: of 46,913 adult females, the lost room alone leaves 35,237 in 2017. Only with the added deaths does the
# model come near the census, at 3,518. Their size is an assumption of the source, so this does not show the cause.

# Shrinking habitats
popdyn habitat-model --start 2000 --remnant 0.1 --save habitat.pop
# A run for each scenario
popdyn sweep --model habitat.pop --scenarios "$tables/habitat-scenarios.csv" --to 2020 --step 0.5 \
  --output trajectories --save habitat.csv
# Adult females
popdyn plot-series --data habitat.csv --y x --group scenario --x-label Year --y-label "Adult females" \
  --image habitat.png

## 4. Hybridization
#
# Natives and the invader Ctenosaura similis each have a habitat of their own, and compete and interbreed in a third.
# The source gives the equations but no values, so every number here is made up.
#
# Look at: the shared habitat, with natives b2, invaders s2 and hybrids h, and the one stable row of Stability Check.
#
# Result: all three persist, but hybrids become the most common kind there, and settle at 1.39.

# Natives and invaders
popdyn hybrid-model --save species.pop
# No hybrids at first
popdyn set-parameters --model species.pop --state "$tables/made-up-start.csv" --save hybrids.pop
# 50 years
popdyn simulate --model hybrids.pop --to 50 --step 0.5 --save hybrids.csv
# The shared habitat
popdyn plot-series --data hybrids.csv --y b2,s2,h --title "Natives (b2), invaders (s2) and hybrids (h)" \
  --x-label Years --y-label "Number in the shared habitat" --image hybrids.png
# Where does it end?
popdyn stability --model hybrids.pop --save coexistence.csv

## 5. Extinction risk
#
# The stages of box 1 meet made-up hurricanes, which strike one year in ten and kill 30% of all animals. Hunters take a
# made-up share of the mature females each year. The population counts as lost below 10 breeding females per hectare.
#
# Look at: the three curves, each in the band of its sampling error. They have steps because all hurricanes are alike.
#
# Result: the risk within 50 years is about 0.2 without hunting, 0.4 if 2% are taken, and 0.9 if 5% are.

# As in box 1
popdyn life-table-model --data "$tables/vital-rates.csv" --census entries --save unhunted.pop
# A yearly harvest
popdyn manage --model unhunted.pop --action harvest --state mature --rate 0.02 --save hunted.pop
# 2000 random futures
popdyn viability --model hunted.pop --catastrophes "$tables/made-up-hurricanes.csv" --year 1 \
  --scenarios "$tables/made-up-hunting.csv" --count novice,mature --threshold 10 --runs 2000 --save risk.csv
# Risk by year
popdyn plot-series --data risk.csv --x-label "Years since 2000" --y-label "Chance of having fallen below 10" \
  --image risk.png
