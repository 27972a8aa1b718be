package org.popdyn.engine.age;

import java.util.function.Consumer;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;

/**
 * Single runs of a model with continuous age, for analyses that make many. Unlike those of {@link
 * AgeSolver} they have no estimate of their error. For one thread.
 */
public final class AgeRuns {
  private final AgeSystem system;

  public AgeRuns(Equations equations) {
    system = new AgeSystem(equations);
  }

  /** A run from the model's start, with a tolerance for the relative error in a step. */
  public Run fromStart(double end, double tolerance, Monitor monitor) {
    return new Run(new AgeRun(system, Accuracy.of(tolerance), end, monitor));
  }

  /**
   * A run that takes up a census.
   *
   * @param signed whether densities and rates may be negative, as they must be for the result to
   *     depend smoothly on a disturbance where they are 0
   */
  public Run from(Census census, double end, double tolerance, boolean signed, Monitor monitor) {
    return new Run(
        new AgeRun(
            system, Accuracy.of(tolerance), new AgeRun.Resumption(census, signed), end, monitor));
  }

  /** A run, which only goes forward. */
  public static final class Run {
    private final AgeRun run;

    private Run(AgeRun run) {
      this.run = run;
    }

    /**
     * Goes on to a time, and gives each step on the way that ends after another time. It stops
     * short once its {@link #work} has reached a number.
     */
    public void follow(double from, double to, long mostWork, Consumer<Stride> taker) {
      run.stopAt(to, from, mostWork, taker);
    }

    /** Goes on to a time. */
    public Census censusAt(double time) {
      run.stopAt(time, time, Long.MAX_VALUE, unused -> {});
      return run.census();
    }

    /** A population's ages at present, up to an age at least if it has so many. */
    public Lifeline lifeline(int population, double age) {
      return run.lifeline(population, age);
    }

    /** The work so far, in steps of one cell of cohorts. */
    public long work() {
      return run.work;
    }
  }
}
