package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.STEP;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;

/**
 * The ages of a life table, measured in steps. Lengths are in the unit of the ages.
 *
 * @param ages the age at which each class begins, ascending
 * @param end the age that nobody in the last class reaches, or NaN if the table gives none
 * @param narrowest the width of the narrowest class
 * @param step the length of a step
 */
record AgeClasses(List<Double> ages, double end, double narrowest, double step) {
  /** Ages in twelfths of a year are typed to few decimals. */
  private static final double ROUNDING = 0.02;

  private static final double SAME_AGE = 1e-9;

  /**
   * Measures the classes, and refuses a step that does not divide them.
   *
   * @param breeding the time for which fertility is given, or NaN if that is a step
   */
  static AgeClasses of(List<Double> ages, double end, OptionalDouble step, double breeding) {
    List<Double> widths =
        IntStream.range(0, Double.isNaN(end) ? ages.size() - 1 : ages.size())
            .mapToObj(i -> (i + 1 < ages.size() ? ages.get(i + 1) : end) - ages.get(i))
            .map(width -> Numbers.parse(Numbers.brief(width)))
            .toList();
    double narrowest = widths.stream().min(Double::compare).orElse(step.orElse(1));
    boolean divides = widths.stream().allMatch(width -> isWhole(width / breeding));
    double usual = divides && !Double.isNaN(breeding) ? breeding : narrowest;
    AgeClasses classes = new AgeClasses(ages, end, narrowest, step.orElse(usual));
    IntStream.range(0, widths.size()).forEach(classes::steps);
    return classes;
  }

  static boolean isWhole(double steps) {
    return Math.abs(steps - Math.rint(steps)) <= ROUNDING && steps >= 1 - ROUNDING;
  }

  boolean hasEnd() {
    return !Double.isNaN(end);
  }

  /** The steps that a class lasts; for a last class without an end, those of the narrowest. */
  double steps(int index) {
    if (index + 1 < ages.size()) {
      return stepsBetween(ages.get(index), ages.get(index + 1));
    }
    return hasEnd() ? stepsBetween(ages.get(index), end) : Math.max(1, Math.rint(narrowest / step));
  }

  /** The place of the class that is written as in 5-9 or 10+, or -1 if no class is just that. */
  int indexOf(String written) {
    Age age = Age.ofClass(written);
    int index = age == null ? -1 : ages.indexOf(age.from());
    if (age == null || index < 0) {
      return -1;
    }
    boolean last = index == ages.size() - 1;
    double gap = (last ? end : ages.get(index + 1)) - age.to();
    boolean fits = Math.min(Math.abs(gap), Math.abs(gap - age.grain())) < SAME_AGE;
    return fits || (last && (age.open() || !hasEnd())) ? index : -1;
  }

  double stepsBeforeFirst() {
    return stepsBetween(0, ages.get(0));
  }

  /** Whether every class lasts one step. */
  boolean areSingleSteps() {
    return IntStream.range(0, ages.size()).allMatch(index -> steps(index) == 1);
  }

  private double stepsBetween(double from, double to) {
    double steps = (to - from) / step;
    if (!isWhole(steps)) {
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
  void explainStep(boolean fertilityIsPerStep, Consumer<String> warnings) {
    boolean even = areSingleSteps();
    if (step == narrowest && (step != 1 || (!even && fertilityIsPerStep))) {
      warnings.accept(
          (even ? "The ages are " : "The age classes differ in width, and the narrowest are ")
              + Numbers.brief(step)
              + " apart, so that is the length of a step. Lambda is growth in one step"
              + (fertilityIsPerStep ? ", and fertility is read as offspring in one step" : "")
              + ". Confirm or change this under "
              + mention(STEP)
              + ".");
    } else if (step != narrowest && step != 1) {
      warnings.accept(
          "A step is the time for which fertility is given, "
              + Numbers.brief(step)
              + " in the unit of the ages. Lambda is growth in one step. Confirm or change this under "
              + mention(STEP)
              + ".");
    }
  }
}
