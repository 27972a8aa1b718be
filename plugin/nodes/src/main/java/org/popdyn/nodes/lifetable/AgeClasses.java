package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.STEP;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;

/**
 * The ages of a life table, measured in steps.
 *
 * @param ages the age at which each class begins, ascending
 * @param step the length of a step, in the unit of the ages
 */
record AgeClasses(List<Double> ages, double step) {
  /** Ages in twelfths of a year are typed to few decimals. */
  private static final double ROUNDING = 0.02;

  static AgeClasses of(List<Double> ages, OptionalDouble step) {
    double narrowest =
        IntStream.range(1, ages.size())
            .mapToDouble(i -> Numbers.parse(Numbers.brief(ages.get(i) - ages.get(i - 1))))
            .min()
            .orElse(1);
    return new AgeClasses(ages, step.orElse(narrowest));
  }

  /** The steps that a class lasts. The last is taken to be as wide as the one before it. */
  double steps(int index) {
    int next = Math.min(index + 1, ages.size() - 1);
    return next == 0 ? 1 : stepsBetween(ages.get(next - 1), ages.get(next));
  }

  double stepsBeforeFirst() {
    return stepsBetween(0, ages.get(0));
  }

  private double stepsBetween(double from, double to) {
    double steps = (to - from) / step;
    if (Math.abs(steps - Math.rint(steps)) > ROUNDING || steps < 1 - ROUNDING) {
      throw new BadSettingException(
          STEP,
          "From age "
              + Numbers.brief(from)
              + " to age "
              + Numbers.brief(to)
              + " is not a whole number of steps of "
              + Numbers.brief(step)
              + ". Give a length that divides every age class.");
    }
    return Math.rint(steps);
  }

  /** Says what a step is, where the user may expect something else. */
  void explainStep(Monitor monitor) {
    boolean even = IntStream.range(0, ages.size()).allMatch(index -> steps(index) == 1);
    if (step != 1 || !even) {
      monitor.warn(
          (even ? "The ages are " : "The age classes differ in width, and the narrowest are ")
              + Numbers.brief(step)
              + " apart, so that is the length of a step. Lambda is growth in one step, and fertility is read as offspring in one step. Confirm or change this under "
              + mention(STEP)
              + ".");
    }
  }
}
