package org.popdyn.engine.age.linear;

import static org.popdyn.engine.age.linear.Demography.and;
import static org.popdyn.engine.age.linear.Demography.checked;

import java.util.Arrays;
import org.popdyn.engine.demography.Quantity;

/** A population's demography at some ages. For one thread. */
public final class AgeProfile {
  private static final String NOBODY = "nobody lives to this age";

  private final Demography demography;
  private final double[] ages;
  private final double[] hazards;
  private final double[] remaining;
  private final double[] values;

  /** The profile at those of some rising ages that the population has. */
  public AgeProfile(Demography demography, double[] grid) {
    this.demography = demography;
    ages = Arrays.stream(grid).filter(age -> age >= 0 && age <= demography.lastAge()).toArray();
    hazards = new double[ages.length];
    for (int i = 0; i < ages.length; i++) {
      double step = demography.lives.between(i == 0 ? 0 : ages[i - 1], ages[i], 0).decay();
      hazards[i] = i == 0 ? step : hazards[i - 1] + step;
    }
    remaining = ahead(demography.lives, 0, demography.lifeExpectancy());
    values = ahead(demography.births, demography.growthRate().value(), demography.growthRate());
  }

  /** What lies ahead of each age, from the oldest down, which is the stable direction. */
  private double[] ahead(Schedule schedule, double discount, Quantity atBirth) {
    double[] sums = new double[ages.length];
    for (int i = ages.length - 1; i >= 0 && atBirth.isDefined(); i--) {
      if (i + 1 < ages.length && Double.isFinite(sums[i + 1])) {
        Stretch step = schedule.between(ages[i], ages[i + 1], discount);
        sums[i] = step.sum() + step.carried(sums[i + 1]);
      } else {
        sums[i] = schedule.beyond(ages[i], discount).sum();
      }
    }
    return sums;
  }

  public int size() {
    return ages.length;
  }

  public double age(int row) {
    return ages[row];
  }

  /** The chance that a newborn reaches the age. */
  public Quantity survivorship(int row) {
    return checked(Math.exp(-hazards[row]), demography.lives, NOBODY);
  }

  public Quantity birthRate(int row) {
    return rate(demography.births.mesh().weight(ages[row]));
  }

  public Quantity deathRate(int row) {
    return rate(demography.lives.mesh().death(ages[row]));
  }

  /** The mean time that is left to live. */
  public Quantity lifeExpectancy(int row) {
    return and(demography.lifeExpectancy(), ifAlive(row, remaining, demography.lives));
  }

  /** The density of the stable age distribution, whose integral is 1. */
  public Quantity stableDensity(int row) {
    Quantity newborn = demography.birthRate();
    double decay = demography.growthRate().value() * ages[row] + hazards[row];
    return and(newborn, and(survivorship(row), Quantity.of(newborn.value() * Math.exp(-decay))));
  }

  /** Fisher's reproductive value, which is 1 for a newborn. */
  public Quantity reproductiveValue(int row) {
    Quantity value = ages[row] == 0 ? Quantity.of(1) : ifAlive(row, values, demography.births);
    return and(demography.growthRate(), value);
  }

  private Quantity ifAlive(int row, double[] sums, Schedule schedule) {
    return ages[row] > demography.lives.mesh().end() * (1 + 1e-9)
        ? Quantity.undefined(NOBODY)
        : checked(sums[row], schedule, "it is too large to be held as a number");
  }

  private static Quantity rate(double value) {
    return Double.isFinite(value)
        ? Quantity.of(value)
        : Quantity.undefined(
            "the rate is " + (Double.isNaN(value) ? "undefined" : "infinite") + " at this age");
  }
}
