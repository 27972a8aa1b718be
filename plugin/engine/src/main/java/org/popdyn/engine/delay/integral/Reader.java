package org.popdyn.engine.delay.integral;

import java.util.Arrays;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;

/** Gives integrands the past, and keeps account of what they read and how much work they are. */
final class Reader implements Past {
  /** The most evaluations for one value of an integral, with those of the integrals within it. */
  private static final long MOST_WORK = 20_000_000;

  /** A time that misses a limit by this share of its size does so by rounding. */
  private static final double ROUNDING = 1e-12;

  final Equations equations;
  final Solution solution;
  final Evaluator fixed;
  final Integrals integrals;
  private final double tolerance;
  private final Extremes[] extremes;
  private double present;
  private double future;
  private long windows;
  private long work;
  private long mostWork;

  /** The latest time at which a state was read since this was last set. */
  double latest;

  Reader(Equations equations, Solution solution, double tolerance, Integrals integrals) {
    this.equations = equations;
    this.solution = solution;
    this.integrals = integrals;
    this.tolerance = tolerance;
    fixed = Evaluator.of(equations.parameterValues());
    extremes = new Extremes[equations.states().size()];
    Arrays.setAll(extremes, state -> new Extremes(solution, state));
  }

  Extremes extremes(int state) {
    return extremes[state];
  }

  /** Begins an integral that lies within no other. */
  void begin(double time) {
    present = time;
    // A window that shrinks to nothing may pass the present by the solution's error.
    future = time + ROUNDING * Math.abs(time) + 10 * tolerance * Math.abs(time - solution.start());
    windows++;
    mostWork = work + MOST_WORK;
  }

  /** Counts one evaluation of an integrand or of its bounds. */
  void count() {
    if (++work > mostWork) {
      throw tooHard();
    }
  }

  /** How many integrals have begun. */
  long windows() {
    return windows;
  }

  long work() {
    return work;
  }

  /** An integral as the subject of a sentence, with the time if there is a run. */
  String subject(double time) {
    return Double.isFinite(solution.start())
        ? "At time " + Numbers.brief(time) + " an integral"
        : "An integral";
  }

  RunFailedException tooHard() {
    return new RunFailedException(
        subject(present)
            + " cannot meet the tolerance within the limit of work. Its expression may swing or switch very often within its window, or hold too many further integrals. Simplify it, shorten the window or loosen the tolerance.");
  }

  /** The time until which the solution is final. */
  double settledUntil() {
    return solution.stepCount() == 0 ? solution.start() : solution.stepStart(solution.stepCount());
  }

  @Override
  public double value(int state, double time) {
    latest = time > latest ? time : latest;
    if (time > future || Double.isNaN(time)) {
      return Double.NaN;
    }
    int first = solution.firstStep();
    if (first > 0
        && time + ROUNDING * Math.abs(present) < solution.stepStart(first)
        && time > solution.start()) {
      throw forgotten(state, time);
    }
    return solution.value(state, time);
  }

  @Override
  public double integral(Term integral, double from, double to, double time, double[] registers) {
    return integrals.value(integral, from, to, time, registers);
  }

  private RunFailedException forgotten(int state, double time) {
    return new RunFailedException(
        subject(present)
            + " reads "
            + Names.quote(equations.states().get(state).name())
            + " at time "
            + Numbers.brief(time)
            + ", further back than at either of its limits. Split it into two integrals where it reads furthest back.");
  }
}
