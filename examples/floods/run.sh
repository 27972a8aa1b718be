#!/bin/sh
. "$(dirname "$0")/../study.sh"

## Do alligators withstand floods that come again and again?
#
# Floods take away the wet marsh, where nests hatch only females. This model has no age classes: f1 are the females
# born in the wet marsh, f2 and m2 the two sexes from the dry marsh, and m3 the males from the levees. Numbers are in
# units of the three regions' joint capacity.
#
# Source: Rowinska and Bodnar (2015). The random floods and the hunting of box 4 are made up.
#
# Try: a period of 6.283 in both TSD Nesting and Periodic Orbit. The swings become much smaller.

## 1. The model
#
# The table gives the birth rate b, the death rate p and the capacities k1 to k3. From year 50 a wave of 62.8 years
# moves k1 up and down by amp, so that each flood takes nearly all of the wet marsh.

# Periodic floods
popdyn nesting-model --ages none --flooding periodic --floods-from 50 --period 62.83185307 --save nests.pop
# The published values
popdyn set-parameters --model nests.pop --values "$tables/parameters.csv" --save floods.pop

## 2. From calm years into floods
#
# One node runs the model, and the other finds where it would rest if amp were 0.
#
# Look at: the run, which levels off before the first flood and repeats itself after it. It leaves out f2, which
# equals m2.
#
# Result: without floods there would be 6.30 females from the wet marsh, and a share of males of 0.133.

# 250 years
popdyn simulate --model floods.pop --to 250 --step 1 --save run.csv
# Females and males
popdyn plot-series --data run.csv --y f1,m2,m3 --log-y --title "Females (f1) and males (m2, m3) by region of birth" \
  --x-label Years --y-label Number --image run.png
# Without floods
popdyn stability --model floods.pop --set amp=0 --save calm.csv

## 3. The orbit and its stability
#
# Periodic Orbit solves for the cycle that repeats with the floods. Its multipliers say how much of a disturbance is
# left one flood later.
#
# Look at: the loop of the orbit, and the multipliers, which lie at the very centre of the unit circle.
#
# Result: the share of males swings between 0.087 and 0.294. The orbit is stable, with a largest multiplier of 0.0072.

# One flood's cycle
popdyn periodic-orbit --model floods.pop --period 62.83185307 --save cycle.csv
popdyn periodic-orbit --model floods.pop --period 62.83185307 --output multipliers --save multipliers.csv
popdyn periodic-orbit --model floods.pop --period 62.83185307 --output orbit --save orbit.csv
# Inside the circle is stable
popdyn plot-spectrum --data multipliers.csv --image multipliers.png
# Males gain as females fall
popdyn plot-phase --data orbit.csv --x f1 --y sex_ratio --x-label "Females born in the wet marsh" \
  --y-label "Share of males" --image orbit.png

## 4. Random floods
#
# Now each year is flooded by chance, one in two, and a flood leaves a hundredth of the wet marsh. The run starts at the
# calm equilibrium. Hunting raises the death rate by a quarter or by half. We ask whether the females from the wet
# marsh ever fall below 1.5.
#
# Look at: the fans of their number, and the curves of that risk.
#
# Result: the risk within 50 years is about 0.1 without hunting, 0.5 with the light and 0.9 with the heavy hunting.
# Without floods, even the heavy hunting would leave these females above that number.

# No wave of floods
popdyn nesting-model --ages none --cool-females 6.3 --mixed-females 0.53 --mixed-males 0.53 --warm-males 0.52 \
  --save calm.pop
# 500 random futures
popdyn viability --model calm.pop --catastrophes "$tables/made-up-floods.csv" --year 1 \
  --scenarios "$tables/made-up-hunting.csv" --count f1 --threshold 1.5 --runs 500 --save risk.csv
# Their range
popdyn plot-series --data risk.csv --show fan --x-label Years --y-label "Females born in the wet marsh" --image fan.png
# Risk by year
popdyn plot-series --data risk.csv --x-label Years --y-label "Chance of having fallen below 1.5" --image risk.png
