package org.popdyn.engine.orbit;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;

/**
 * How a model depends on the time in the long run.
 *
 * @param period empty if it does not
 * @param begin the time at which the period that is reported begins
 * @param origin a time from which the rates repeat, a whole number of periods from that
 */
public record Forcing(OptionalDouble period, double begin, double origin) {
  /** The warning for a period that a model has no use for. */
  public static final String IDLE_PERIOD =
      "The model is not forced, so the period that was given is not used. To look for a cycle of about that length, give it as the guessed period.";

  /** A period that is this near to the true one is taken as a rounding of it. */
  private static final double ROUNDED = 2e-3;

  /** A period that holds more turns of the forcing than this gives way to one turn. */
  private static final double MOST_TURNS = 64.5;

  /** After more periods than this, the times within one lose too many digits. */
  private static final double FARTHEST = 1e6;

  /**
   * Checks the period that was given against the model, which need not be forced from its start.
   *
   * @param rates the rates, and the values that events give, at a time and at some fixed states
   * @throws BadInputException if the model is forced, and not with this period
   */
  public static Forcing of(
      Equations equations, Search search, DoubleFunction<double[]> rates, Monitor monitor) {
    Repetition repetition = new Repetition(equations, rates, monitor);
    double change = repetition.landmarks.lastChange();
    double begin = search.phase().orElse(repetition.onClock(repetition.landmarks.onset()));
    warnOfEndings(repetition.landmarks, monitor);
    if (repetition.isConstant()) {
      if (search.phase().isPresent() && search.period().isEmpty()) {
        monitor.warn(
            "The model is not forced, so the time at which to begin the period is not used.");
      }
      if (repetition.hasChanged()) {
        monitor.warn(
            "The rates change up to time "
                + Numbers.brief(change)
                + " and stay the same from then on. The result is for the later rates.");
      }
      return new Forcing(OptionalDouble.empty(), begin, repetition.quiet());
    }
    if (search.period().isEmpty()) {
      throw new BadInputException(
          "The model is forced: it depends on the time, so its orbit follows the forcing. "
              + advice(repetition));
    }
    double given = search.period().getAsDouble();
    double period = repetition.nearest(given, ROUNDED).orElse(given);
    if (search.phase().isPresent()
        && Math.abs(begin - repetition.landmarks.start()) > FARTHEST * period) {
      throw new BadInputException(
          "The time at which to begin the period (phase) is more than a million periods from the model's start. Give a nearer one.");
    }
    double origin = repetition.origin(begin, period);
    if (Double.isNaN(origin)) {
      throw new BadInputException(
          "The model's forcing does not repeat after a period of "
              + Numbers.brief(given)
              + ". "
              + advice(repetition));
    }
    OptionalDouble shortest = repetition.shortest();
    if (Math.abs(period - given) > 1e-9 * period) {
      monitor.warn(
          "The forcing repeats after "
              + Numbers.exact(period)
              + ", so that is used for the period of "
              + Numbers.exact(given)
              + ".");
    } else if (equations.kind().movesInSteps()) {
      period = period % shortest.orElse(period) == 0 ? shortest.orElse(period) : period;
    } else if (shortest.orElse(period) < period / MOST_TURNS) {
      period = shortest.getAsDouble();
      monitor.warn(
          "The forcing already repeats after "
              + Numbers.brief(period)
              + ", so that is used for the period of "
              + Numbers.brief(given)
              + ". Check the unit of time.");
    } else if (shortest.orElse(period) < 0.75 * period) {
      monitor.warn(
          "The forcing already repeats after "
              + Numbers.brief(shortest.getAsDouble())
              + ". The multipliers are for the longer period that was given.");
    }
    return new Forcing(OptionalDouble.of(period), begin, origin);
  }

  /**
   * The forcing with the shortest period that the text shows, or else with one that is given.
   * Forcing that fades away counts as none, from its origin on.
   *
   * @return empty if the rates never repeat
   */
  public static Optional<Forcing> found(
      Equations equations, OptionalDouble given, DoubleFunction<double[]> rates, Monitor monitor) {
    Repetition repetition = new Repetition(equations, rates, monitor);
    double calm = repetition.constantFrom();
    if (!Double.isNaN(calm)) {
      return Optional.of(new Forcing(OptionalDouble.empty(), calm, calm));
    }
    OptionalDouble period = repetition.shortest();
    if (period.isEmpty() && given.isPresent()) {
      double rough = given.getAsDouble();
      period = OptionalDouble.of(repetition.nearest(rough, ROUNDED).orElse(rough));
    }
    double origin =
        period.isEmpty() ? Double.NaN : repetition.origin(repetition.quiet(), period.getAsDouble());
    return Double.isNaN(origin)
        ? Optional.empty()
        : Optional.of(new Forcing(period, origin, origin));
  }

  private static void warnOfEndings(Landmarks landmarks, Monitor monitor) {
    landmarks.endings().entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(
            last ->
                monitor.warn(
                    "The event in line "
                        + last.getKey()
                        + " is over by time "
                        + Numbers.brief(last.getValue())
                        + ". The result is for later times, so events that end are no part of it."));
  }

  private static String advice(Repetition repetition) {
    OptionalDouble shortest = repetition.shortest();
    boolean dated = repetition.landmarks.repeatsDates();
    return shortest.isPresent()
        ? "Set the period of the forcing (period) to "
            + Numbers.exact(shortest.getAsDouble())
            + "."
            + (dated ? " Rows by date repeat exactly only when the leap years do too." : "")
        : "If the forcing repeats, give its period (period); a table must be extended by repetition. If it does not, there is no periodic orbit: simulate the model, or use Stability Check with the forcing frozen at a time.";
  }

  /** The error for rates that turn out, on the orbit, to depend on the time in another way. */
  public BadInputException unrepeated() {
    return new BadInputException(
        "The model depends on the time"
            + (isPresent() ? ", and does not repeat after " + Numbers.brief(period.orElse(0)) : "")
            + " at the states that it reaches. Give the period of its forcing (period).");
  }

  public boolean isPresent() {
    return period.isPresent();
  }
}
