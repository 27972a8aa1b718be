package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.roots.Verdict;

/**
 * What a search for an orbit has found. The columns are the states without the tallies, and then
 * the outputs.
 *
 * @param period NaN if no orbit was found. The rest then describes the end of a run, if anything.
 * @param rows one period, fine enough to plot. In continuous time the last row closes the orbit.
 * @param extents one for each column
 * @param multipliers largest first, with both members of a complex pair; none if they are unknown
 * @param error the estimated relative error of the states and the period; NaN if unknown
 * @param problem sentences on what is missing or doubtful, and why
 */
public record Orbit(
    double period,
    Samples rows,
    List<Extent> extents,
    List<Multiplier> multipliers,
    double error,
    @Nullable String problem) {
  public static final String REACHED_THOUGH_UNSTABLE =
      "It is unstable: the run stays there only because nothing disturbs it, as when it starts there, a species is absent, or a deep trough is rounded to 0. Try other starting values.";

  /** A multiplier with a larger error than this is not said to be on the unit circle. */
  private static final double VAGUE = 1e-4;

  public Orbit {
    extents = List.copyOf(extents);
    multipliers =
        multipliers.stream()
            .sorted(
                Comparator.comparingDouble((Multiplier each) -> -each.modulus())
                    .thenComparingDouble(each -> -each.value().im()))
            .toList();
  }

  /** An orbit in continuous time, from one period of its course. */
  public static Orbit of(
      Course course,
      List<Multiplier> multipliers,
      double error,
      @Nullable String problem,
      Runnable pulse) {
    double[] joints = course.joints();
    double period = joints[joints.length - 1] - joints[0];
    double[] first = course.at(0, joints[0]);
    List<Extent> extents = new ArrayList<>();
    for (Extent each : Extent.of(course, pulse)) {
      extents.add(each.wrapped(joints[0], period, first[extents.size()]));
    }
    return new Orbit(period, Samples.of(course, pulse), extents, multipliers, error, problem);
  }

  /** The largest multiplier but for the trivial one. */
  public Optional<Multiplier> leading() {
    return multipliers.stream().filter(each -> !each.trivial()).findFirst();
  }

  public Verdict verdict() {
    if (multipliers.stream().anyMatch(Multiplier::grows)) {
      return Verdict.UNSTABLE;
    }
    List<Multiplier> open =
        multipliers.stream().filter(each -> !each.trivial() && !each.decays()).toList();
    if (multipliers.isEmpty() || open.stream().anyMatch(each -> each.error() > VAGUE)) {
      return Verdict.UNDECIDED;
    }
    return open.isEmpty() ? Verdict.STABLE : Verdict.NEUTRAL;
  }

  /** Whether orbits much like this one lie beside it, as where a quantity is conserved. */
  public boolean isOneOfAFamily() {
    return multipliers.stream()
        .anyMatch(
            each ->
                !each.trivial()
                    && !each.grows()
                    && !each.decays()
                    && each.value().re() > 1 - VAGUE);
  }

  /** This orbit with its period as it is known, without the rounding of the times in its rows. */
  public Orbit lasting(double exactly) {
    return new Orbit(exactly, rows, extents, multipliers, error, problem);
  }

  /** This result with a further sentence in its problem. */
  public Orbit noting(String sentence) {
    String all = problem == null ? sentence : problem + " " + sentence;
    return new Orbit(period, rows, extents, multipliers, error, all);
  }

  /** This result with only some of its columns. */
  public Orbit select(int[] columns) {
    return new Orbit(
        period,
        rows.map(row -> Arrays.stream(columns).mapToDouble(column -> row[column]).toArray()),
        Arrays.stream(columns).mapToObj(extents::get).toList(),
        multipliers,
        error,
        problem);
  }

  /** No orbit, and nothing else to show. */
  public static Orbit none(int columns, String problem) {
    return new Orbit(
        Double.NaN, Samples.NONE, Extent.unknown(columns), List.of(), Double.NaN, problem);
  }

  /** No orbit near a guess, for a reason that ends a sentence. */
  public static Orbit missed(int columns, String reason) {
    return none(
        columns,
        "No periodic orbit was found near the guess: "
            + reason
            + ". Try a closer guess, best a whole orbit for nearby parameter values.");
  }

  /** No orbit, and what a run does instead. */
  public static Orbit instead(Attractor run) {
    String advice =
        switch (run.kind()) {
          case STEADY ->
              " Stability Check analyses equilibria. A cycle elsewhere needs another start or a guess.";
          case DRIFTING, IRREGULAR ->
              " The minimum, maximum and mean are those of the end of the run. A guess may still find a cycle.";
          default -> "";
        };
    List<Extent> timeless =
        run.extents().stream()
            .map(each -> new Extent(each.min(), each.max(), each.mean(), Double.NaN, Double.NaN))
            .toList();
    String problem = "No periodic orbit was found. " + run.story() + advice;
    return new Orbit(Double.NaN, run.rows(), timeless, List.of(), Double.NaN, problem);
  }

  /** This orbit, with a note that its period is not the one that was guessed. */
  public Orbit otherThan(double guessed) {
    return noting(
        "No orbit with the guessed period of "
            + Numbers.brief(guessed)
            + " was found. The search has led to one of period "
            + Numbers.brief(period)
            + ".");
  }

  /** This orbit, with a note if one of so many first columns is negative on it. */
  public Orbit signed(int states) {
    return extents.stream()
            .limit(states)
            .anyMatch(each -> each.min() < -1e-9 * Math.abs(each.max()))
        ? noting("The orbit has negative numbers, so it has no meaning if they are populations.")
        : this;
  }

  /**
   * Whether some columns have about the extremes that they have in a guess of a whole orbit: within
   * a third of the swing and a twentieth of the size. Any other guess passes.
   */
  public boolean resembles(List<double[]> guesses, int[] columns) {
    return guesses.size() < 2
        || Arrays.stream(columns)
            .noneMatch(
                column -> {
                  DoubleSummaryStatistics guessed =
                      guesses.stream().mapToDouble(row -> row[column]).summaryStatistics();
                  double low = guessed.getMin();
                  double high = guessed.getMax();
                  Extent own = extents.get(column);
                  double room = (high - low) / 3 + Math.max(high, -low) / 20;
                  return Math.abs(own.min() - low) > room || Math.abs(own.max() - high) > room;
                });
  }

  /** This orbit, with a note unless it passes near the guess. */
  public Orbit near(boolean passes) {
    return passes ? this : noting("The orbit that the guess has led to does not pass near it.");
  }

  /** The cycle that a run has settled on, where it could not be refined for a reason. */
  public static Orbit unrefined(Attractor run, Forcing forcing, String reason, Runnable pulse) {
    Samples rows = run.rows();
    double turns = Math.ceil((rows.first() - forcing.begin()) / run.period() - 1e-9);
    double peak =
        run.extents().stream()
            .mapToDouble(Extent::peakTime)
            .filter(time -> !Double.isNaN(time))
            .findFirst()
            .orElse(rows.first());
    Samples turned =
        forcing.isPresent()
            ? rows.turned(forcing.begin() + turns * run.period(), forcing.begin())
            : rows.turned(peak, 0);
    String problem =
        "The cycle is that of a run from the start, to about five digits. It could not be refined, so it has no multipliers: "
            + reason
            + ".";
    return of(turned.course(), List.of(), Double.NaN, problem, pulse)
        .lasting(
            forcing.period().orElse(run.period())
                * Math.rint(run.period() / forcing.period().orElse(run.period())));
  }

  /** What a run alone has shown, where it found no orbit or could not refine one. */
  public static Orbit seen(Attractor attractor, String problem) {
    return new Orbit(
        attractor.period(), attractor.rows(), attractor.extents(), List.of(), Double.NaN, problem);
  }
}
