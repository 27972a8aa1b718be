package org.popdyn.engine.age;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;

/** Watches for a run that cannot go on, and says why in the model's words. */
final class Breakdown {
  /** Numbers beyond this are about to overflow. */
  private static final double EXPLODED = 1e250;

  /** Powers of numbers beyond this overflow. */
  private static final double RUNAWAY = 1e50;

  /** Something that has grown this much when the steps give out is what made them. */
  private static final double GROWN = 1e3;

  /** So many steps in a row, each of next to no length, get nowhere. */
  private static final int MOST_IDLE = 400;

  private final AgeSystem system;
  private final Step step;
  private final List<Cohorts> populations;
  private final RateWatch watch;

  /** The least size, other than 0, that each state and count has had. */
  private final double[] before;

  private int idle;
  private int flips;

  Breakdown(AgeSystem system, Step step, List<Cohorts> populations, RateWatch watch) {
    this.system = system;
    this.step = step;
    this.populations = populations;
    this.watch = watch;
    before = new double[system.states + populations.size()];
  }

  /** Looks at the start of a step, after one of some length that a switch may have ended. */
  void check(double length, boolean flipped) {
    boolean gotOn = length > 1e4 * step.blur;
    idle = gotOn ? 0 : idle + 1;
    flips = gotOn ? 0 : flips + (flipped ? 1 : 0);
    for (int u = 0; u < before.length; u++) {
      double size = Math.abs(step.values[u][0]);
      before[u] = before[u] > 0 && (size == 0 || size > before[u]) ? before[u] : size;
    }
    if (flips > MOST_IDLE / 8) {
      throw new RunFailedException(
          "A test of a size or state flips back and forth without end "
              + RateWatch.where(Double.NaN, step.start)
              + ": on either side of its threshold the rates push it back. Let the rate change gradually, as in 1 / (1 + exp(-(W - threshold) / width)), or use a when event.");
    }
    boolean undefined = Double.isNaN(largest());
    if (idle > MOST_IDLE || !(largest() < EXPLODED)) {
      step.standAtNode(0);
      throw of(undefined);
    }
  }

  /** The error for a run that is stuck, perhaps as something is undefined at the place. */
  RunFailedException of(boolean undefined) {
    // An iteration that has run away overflows a rate that is sound.
    boolean ranAway = Arrays.stream(step.place.state).anyMatch(value -> Math.abs(value) > RUNAWAY);
    if (undefined && !ranAway && !(largest() > EXPLODED)) {
      watch.requireDefined();
    }
    int fastest = 0;
    for (int u = 0; u < before.length; u++) {
      fastest = growth(u) > growth(fastest) ? u : fastest;
    }
    String when = RateWatch.where(Double.NaN, step.start);
    if (growth(fastest) < GROWN && !(largest() > EXPLODED)) {
      return new RunFailedException(
          "The run cannot go on "
              + when
              + ", however short its steps. A rate may have no bound there: look for a division by something that falls to 0.");
    }
    String size =
        " explodes " + when + ": it has reached " + Numbers.brief(step.values[fastest][0]);
    if (fastest < system.states) {
      return RunFailedException.ofBlowUp(
          Names.quote(system.equations.stateNames().get(fastest))
              + size
              + ", and grows without bound.",
          "Check its equation, or end the run earlier.");
    }
    Cohorts cohorts = populations.get(fastest - system.states);
    return RunFailedException.ofBlowUp(
        Names.quote(cohorts.vitals.name)
            + size
            + ", most densely at age "
            + Numbers.brief(densest(cohorts))
            + ", and grows without bound.",
        "Add crowding to its birth or death rate, or end the run earlier.");
  }

  private double growth(int unknown) {
    return before[unknown] > 0 ? Math.abs(step.values[unknown][0]) / before[unknown] : 0;
  }

  private static double densest(Cohorts cohorts) {
    double age = 0;
    double most = 0;
    for (Cell cell : cohorts.cells) {
      double density = cohorts.density(cell.young, 0);
      age = density > most ? cell.young : age;
      most = Math.max(most, density);
    }
    return age;
  }

  private double largest() {
    return Arrays.stream(step.values).mapToDouble(each -> Math.abs(each[0])).max().orElse(0);
  }
}
