package org.popdyn.engine.age;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.Vectors;

/**
 * The sizes against which errors are measured. Each unknown is measured against itself. But none
 * can keep its digits while it rises from 0 or falls to it, so there is a floor: a small share of
 * what it has lately been, or less if the population has fallen since.
 */
final class Scales {
  private static final double FLOOR = 1e-4;
  private static final double LEAST = 1e-280;

  /** A moment below this share of the count may come from cohorts or weights that are faint. */
  private static final double NOTHING = 1e6 * Accuracy.FAINT;

  /** A level fades by this many factors of e in the time that the oldest have lived. */
  private static final double FADING = 10;

  /** An edge that moves shakes with rounding, and so does a moment, by this share of its level. */
  private static final double SHAKING = 1e-13;

  private final Step step;
  private final int states;

  /** How much the floors of a step must be raised to clear that. */
  private final double shakiness;

  private final List<Cohorts> populations;

  /** The unknowns' levels, and then those of each population's births. */
  private final double[] levels;

  private final double[] perHead;

  /** The place among the unknowns of the count that each belongs to. */
  private final int[] counts;

  Scales(AgeSystem system, Step step, List<Cohorts> populations) {
    this.step = step;
    this.populations = populations;
    states = system.states;
    boolean tangled = populations.stream().anyMatch(each -> each.tangles.exist());
    double tolerance = populations.get(0).accuracy.tolerance();
    shakiness = tangled ? Math.max(1, SHAKING / (FLOOR * tolerance)) : 1;
    levels = new double[system.unknowns() + populations.size()];
    perHead = new double[levels.length];
    counts = new int[levels.length];
    for (int p = 0; p < populations.size(); p++) {
      counts[birthsOf(p)] = system.countOf(p);
      for (int moment : populations.get(p).vitals.moments) {
        counts[moment] = system.countOf(p);
      }
    }
  }

  /** The place of a population's births, after the unknowns. */
  int birthsOf(int population) {
    return step.values.length + population;
  }

  /** The scale of something that has these values in the step. */
  double of(int place, double[] values) {
    return Math.max(Vectors.largest(values), floor(place) * (place < states ? 1 : shakiness));
  }

  double floor(int place) {
    double level = levels[place];
    if (place >= states) {
      double count = Vectors.largest(step.values[counts[place]]);
      level = Math.max(Math.min(level, perHead[place] * count), NOTHING / FLOOR * count);
    }
    return Math.max(FLOOR * level, LEAST);
  }

  /** Notes a size that something has reached, or would in a step that was too long. */
  void note(int place, double size) {
    levels[place] = Math.max(levels[place], size);
    double count = place < states ? 0 : Vectors.largest(step.values[counts[place]]);
    if (count > 0) {
      perHead[place] = Math.max(perHead[place], size / count);
    }
  }

  /** Lets some time pass. A state may crash and recover, so its level lasts one step. */
  void fade(double time) {
    Arrays.fill(levels, 0, states, 0);
    for (int place = states; place < levels.length; place++) {
      double oldest = populations.get(counts[place] - states).oldest();
      double left = Math.exp(-FADING * time / Math.max(oldest, Double.MIN_NORMAL));
      levels[place] *= left;
      perHead[place] *= left;
    }
  }

  void forget() {
    Arrays.fill(levels, 0);
    Arrays.fill(perHead, 0);
  }
}
