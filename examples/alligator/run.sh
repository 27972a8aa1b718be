#!/bin/sh
. "$(dirname "$0")/../study.sh"

## Why are most alligators female, and what changes that?
#
# The temperature of the nest sets an alligator's sex. Nests in the wet marsh (region 1) hatch females, those in the
# dry marsh (2) both sexes, and those on the levees (3) males. Females take the best region that has room.
#
# Source: Plummer et al. (2007), with its misprints corrected. The degrees of protection are made up, and so are the
# start in boxes 1 to 3 and the capacities of regions 2 and 3 in boxes 4 to 6.
#
# Try: in box 4, protect the adults instead of the young. The same share of deaths prevented gains less.

## 1. Four age classes
#
# The table has the death rate and fertility of each class, in years. The regions hold 79, 15 and 6 parts of the nests.

# Three nesting regions
popdyn nesting-model --classes "$tables/four-classes.csv" \
  --cool-capacity 79 --mixed-capacity 15 --warm-capacity 6 --save classes.pop

## 2. Growth of the age classes
#
# The run starts with few females from the wet marsh. In a name such as f1_2, f is the sex, 1 the region of birth and 2
# the class, counted from 0.
#
# Look at: the four classes of females from the wet marsh, and the last row of Stability Check.
#
# Result: the population settles at 251.9 animals, in the unit of the capacities. That equilibrium is stable.

# 400 years
popdyn simulate --model classes.pop --to 400 --step 2 --save classes.csv
# Females by age class
popdyn plot-series --data classes.csv --y f1_0,f1_1,f1_2,f1_3 --x-label Years \
  --y-label "Females born in the wet marsh" --image classes.png
# The equilibria
popdyn stability --model classes.pop --save equilibria.csv

## 3. The sex ratio
#
# The sweep finds the share of males in the long run, for ever larger capacities k1 of the wet marsh.
#
# Look at: how the share of males falls as the wet marsh grows.
#
# Result: at the present 79 parts it is 0.124, close to the observed one in eight. At 19 it would be 0.283.

# Less and more wet marsh
popdyn sweep --model classes.pop --x k1=9:119:12 --quantity sex_ratio --trajectory-points 0 --save sex-ratio.csv
# Share of males
popdyn plot-series --data sex-ratio.csv --x k1 --y mean --draw both --y-from 0 \
  --x-label "Capacity of the wet marsh" --y-label "Share of males" --image sex-ratio.png

## 4. Protection of the young
#
# From here on there are two classes, with adults from age 10, and room for 500 females in the wet marsh. From year 100
# a share of the deaths of juveniles is prevented.
#
# Look at: the adult females, who gain only as the protected young mature.
#
# Result: unprotected they level off at 102. Preventing a tenth of the deaths gives 236, and a quarter gives 493.

# Fewer deaths from year 100
popdyn nesting-model --classes "$tables/two-classes.csv" --cool-capacity 500 --mixed-capacity 94.9367 \
  --warm-capacity 37.9747 --protection young --protection-from 100 --save protection.pop
# Three degrees
popdyn sweep --model protection.pop --scenarios "$tables/made-up-protection.csv" --quantity f1_1 --to 500 --step 5 \
  --save protection-ends.csv
popdyn sweep --model protection.pop --scenarios "$tables/made-up-protection.csv" --quantity f1_1 --to 500 --step 5 \
  --output trajectories --save protection.csv
# Adult females
popdyn plot-series --data protection.csv --y f1_1 --group scenario --title "Deaths of juveniles prevented" \
  --x-label Years --y-label "Adult females born in the wet marsh" --image protection.png

## 5. Drought
#
# In year 100 the wet marsh shrinks for good to a fifth, so more females must nest where males hatch.
#
# Look at: the young, who fall at once, and the adults, who follow 10 years later.
#
# Result: by year 200 the adult females from the wet marsh are down to 24.6, and the share of males is 0.173.

# Drought from year 100
popdyn nesting-model --classes "$tables/two-classes.csv" --cool-capacity 500 --mixed-capacity 94.9367 \
  --warm-capacity 37.9747 --drought --drought-from 100 --drought-capacity 100 --save drought.pop
# 200 years
popdyn simulate --model drought.pop --to 200 --step 1 --save drought.csv
# Young, adults, sex ratio
popdyn plot-series --data drought.csv --y f1_0,f1_1,sex_ratio --panels columns --x-label Years --y-label "Number or share" \
  --title "Young (f1_0) and adult (f1_1) females, and the share of males" --image drought.png

## 6. Slow and fast floods
#
# From year 50 the capacity of the wet marsh swings by half, in a slow or a fast wave.
#
# Look at: the two curves, long after the population has settled, and min and max in the sweep's first table.
#
# Result: long lives smooth out fast floods. In the long run the adult females swing between 90.3 and 91.8 under
# these, and between 85.1 and 93.9 under slow ones.

# Floods from year 50
popdyn nesting-model --classes "$tables/two-classes.csv" --cool-capacity 500 --mixed-capacity 94.9367 \
  --warm-capacity 37.9747 --flooding periodic --floods-from 50 --swing 250 --save floods.pop
# Two periods
popdyn sweep --model floods.pop --scenarios "$tables/flood-periods.csv" --quantity f1_1 \
  --from 1000 --to 1130 --step 0.5 --save flood-ranges.csv
popdyn sweep --model floods.pop --scenarios "$tables/flood-periods.csv" --quantity f1_1 \
  --from 1000 --to 1130 --step 0.5 --output trajectories --save floods.csv
# Adult females
popdyn plot-series --data floods.csv --y f1_1 --group scenario --x-label Years \
  --y-label "Adult females born in the wet marsh" --image floods.png
