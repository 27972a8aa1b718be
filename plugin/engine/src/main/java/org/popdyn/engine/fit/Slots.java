package org.popdyn.engine.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.data.Unknown;
import org.popdyn.engine.fit.track.Track;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.run.Allowed;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;

/** Lays out the numbers to estimate, with the bounds that the user and the model itself set. */
final class Slots {
  /** A limit of the model's own is looked for within so many times a parameter's size. */
  private static final double FAR = 1e6;

  private static final double BESIDE = 1e-6;

  private final Track track;
  private final Allowed allowed;
  private final Map<String, Double> guesses;
  private final List<String> estimated;

  private Slots(Track track, Plan plan) {
    this.track = track;
    allowed = track.runs().allowed();
    guesses = track.model().typical().parameters();
    estimated = plan.unknownNames().stream().map(track::parameterOf).toList();
  }

  static List<Slot> of(Plan plan, List<Track> tracks, Monitor monitor) {
    List<Slot> slots = new ArrayList<>();
    for (Unknown unknown : plan.unknowns()) {
      List<Integer> groups =
          IntStream.range(0, tracks.size())
              .filter(group -> !tracks.get(group).group().known().containsKey(unknown.name()))
              .boxed()
              .toList();
      if (groups.isEmpty()) {
        throw new BadInputException(
            Names.quote(unknown.name())
                + " cannot be estimated, because the table gives its value throughout.");
      }
      for (int group : unknown.separate() ? groups : groups.subList(0, 1)) {
        slots.add(
            new Slots(tracks.get(group), plan)
                .slot(unknown, unknown.separate() ? group : -1, monitor));
      }
    }
    if (slots.size() > Limits.ESTIMATES) {
      throw new BadInputException(
          "There are "
              + slots.size()
              + " numbers to estimate, and the limit is "
              + Limits.ESTIMATES
              + ". Let the groups share more of them, take their first observations for exact, or fit them one by one.");
    }
    return slots;
  }

  private Slot slot(Unknown unknown, int group, Monitor monitor) {
    String parameter = track.parameterOf(unknown.name());
    boolean ofState = !parameter.equals(unknown.name());
    double guess = inside(requireNonNull(guesses.get(parameter)), unknown);
    String label =
        (ofState ? "the starting value of " : "")
            + Names.quote(unknown.name())
            + (group < 0 ? "" : track.group().mention());
    double lower =
        ofState && guess >= 0 && Double.isInfinite(unknown.lower()) ? 0 : unknown.lower();
    double upper =
        guess <= 1 && isSurvival(parameter) ? Math.min(1, unknown.upper()) : unknown.upper();
    Slot slot = new Slot(unknown.name(), parameter, group, guess, lower, upper, false, label);
    boolean whole = allowed.isWhole(parameter, guess);
    double least = Math.max(lower, edge(slot, -1, whole));
    double greatest = Math.min(slot.upper(), edge(slot, 1, whole));
    if (!whole && track.runs().equations().kind() != ModelKind.DIFFERENTIAL) {
      double step = BESIDE * slot.size(guess);
      least = least < 0 && guess >= 0 && stopsAt(slot, 0, -step, monitor) ? 0 : least;
      greatest = greatest > 1 && guess <= 1 && stopsAt(slot, 1, BESIDE, monitor) ? 1 : greatest;
    }
    if (whole) {
      least = Math.ceil(least);
      greatest = Math.floor(greatest);
    }
    if (!(least < greatest)) {
      throw new BadInputException(
          "The model and the bounds allow "
              + label
              + " only the value "
              + Numbers.brief(guess)
              + ", so it cannot be estimated.");
    }
    return slot.within(least, greatest, whole);
  }

  /** A guess that lies outside the bounds moves a little inside, and stays whole if it can. */
  private static double inside(double guess, Unknown unknown) {
    double nearest = Math.max(unknown.lower(), Math.min(unknown.upper(), guess));
    double room =
        Math.min(
            (unknown.upper() - unknown.lower()) / 2, Math.abs(nearest == 0 ? guess : nearest) / 10);
    double moved = nearest + Math.signum(nearest - guess) * room;
    return guess == Math.rint(guess) && Math.abs(Math.rint(moved) - moved) <= room
        ? Math.rint(moved)
        : moved;
  }

  /** Whether a parameter is by itself the rate of a survive line. */
  private boolean isSurvival(String parameter) {
    Equations equations = track.runs().equations();
    return equations.seasons().stream()
        .flatMap(season -> season.flows().stream())
        .filter(flow -> !flow.breeds() && flow.rate().op() == Op.PARAMETER)
        .anyMatch(flow -> equations.parameters().get(flow.rate().index()).name().equals(parameter));
  }

  /**
   * The last value on one side that the text accepts, as by a require line; infinite if there is
   * none, or if it moves with another estimate.
   */
  private double edge(Slot slot, int side, boolean whole) {
    double open = side * Double.POSITIVE_INFINITY;
    double far = slot.guess() + side * Math.rint(FAR * Math.max(1, slot.size(slot.guess())));
    double inside = allowed.towards(slot.parameter(), slot.guess(), far);
    if (inside == far) {
      return open;
    }
    double beyond = inside + side * (whole ? 1 : BESIDE * slot.size(inside));
    for (String other : estimated) {
      double value = requireNonNull(guesses.get(other));
      for (double moved :
          new double[] {value * 0.99, value * 1.01, value - 1, value + 1, value + 1e-3}) {
        if (!other.equals(slot.parameter())
            && allowed.accepts(Map.of(slot.parameter(), beyond, other, moved))) {
          return open;
        }
      }
    }
    return inside;
  }

  /** Whether a run is refused just beyond a value, as for a negative rate, and not just within. */
  private boolean stopsAt(Slot slot, double value, double step, Monitor monitor) {
    return isRefused(slot, value + step, monitor) && !isRefused(slot, value - step, monitor);
  }

  private boolean isRefused(Slot slot, double value, Monitor monitor) {
    double start = Start.timeOf(track.runs().equations());
    double next =
        DoubleStream.of(track.group().times())
            .filter(time -> time > start)
            .findFirst()
            .orElse(start);
    try {
      track.predict(
          Map.of(slot.parameter(), value),
          OutputTimes.of(next),
          1e-3,
          new Trial(monitor, Trial.LEAST));
      return false;
    } catch (BadInputException | RunFailedException e) {
      return true;
    }
  }
}
