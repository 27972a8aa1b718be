package org.popdyn.engine.orbit.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.Search;

/** Finds the cycle near a guess, stable or not. */
final class Guessed {
  private static final int LONGEST = 100_000;

  /** A point without a length is tried on cycles of up to so many turns. */
  private static final int MOST_TURNS = 16;

  private static final int RETURNS = 40;
  private static final int STEPS = 4096;

  /** A cycle within this share of the states' sizes from the guessed point is the one meant. */
  private static final double ON_IT = 0.05;

  private final Model model;
  private final Cycles cycles;
  private final Search search;
  private final StepMap map;

  /** The steps of the cycle that is sought; 0 if they are unknown. */
  private final int length;

  Guessed(Model model, Cycles cycles, Search search) {
    this.model = model;
    this.cycles = cycles;
    this.search = search;
    map = cycles.map();
    int rows = search.guesses().size();
    double wanted = search.guessedPeriod().orElse(rows > 1 ? rows : 0);
    if (wanted % cycles.turn() != 0 || wanted > LONGEST) {
      throw new BadInputException(
          "The guessed cycle is "
              + Numbers.brief(wanted)
              + " steps long, but it must be "
              + (cycles.turn() == 1
                  ? "a whole number of steps"
                  : "a multiple of the forcing's " + cycles.turn())
              + ", up to 100,000.");
    }
    if (rows > 1 && rows != wanted) {
      throw new BadInputException(
          "The guesses have "
              + rows
              + " rows, and the guessed period is "
              + Numbers.brief(wanted)
              + ". Give a row for each step of the cycle, or a single row.");
    }
    length = (int) wanted;
  }

  Orbit orbit() {
    Cycle best = null;
    double least = Double.POSITIVE_INFINITY;
    List<Cycle> seeds = seeds();
    for (int i = 0; i < seeds.size() && least > ON_IT; i++) {
      cycles.stages().part(0.8 / seeds.size());
      Cycle found = cycles.solve(seeds.get(i));
      double miss =
          found == null
              ? Double.NaN
              : distance(found)
                  + (length == 0 || found.length() == length ? 0 : 1e3)
                  + (isNegative(found) ? 1e2 : 0);
      if (miss < least) {
        best = found;
        least = miss;
      }
    }
    if (best == null) {
      return Orbit.missed(map.columns().size(), "Newton's method does not converge from it");
    }
    Orbit orbit = cycles.result(best);
    int[] states = IntStream.range(0, map.stages().size()).toArray();
    orbit =
        length > 0 && best.length() != length
            ? orbit.otherThan(length)
            : orbit.near(distance(best) < 5 * ON_IT && orbit.resembles(search.guesses(), states));
    return orbit.signed(map.stages().size());
  }

  private static boolean isNegative(Cycle cycle) {
    return Arrays.stream(cycle.points).flatMapToDouble(Arrays::stream).anyMatch(count -> count < 0);
  }

  private double distance(Cycle cycle) {
    if (search.guesses().size() != 1) {
      return 0;
    }
    double[] guess = Arrays.copyOf(search.guesses().get(0), map.stages().size());
    double[] sizes = cycle.sizes();
    return Arrays.stream(cycle.points)
        .mapToDouble(point -> Cycle.distance(point, guess, sizes))
        .min()
        .orElse(0);
  }

  private List<Cycle> seeds() {
    if (search.guesses().isEmpty()) {
      return returns();
    }
    double given = search.guessTimes().get(0);
    double time =
        Double.isNaN(given) || !cycles.forcing().isPresent() ? cycles.forcing().begin() : given;
    List<double[]> counts = search.guesses().stream().map(this::completed).toList();
    if (counts.size() > 1) {
      return List.of(cycles.seed(time, counts));
    }
    return IntStream.rangeClosed(1, length > 0 ? 1 : MOST_TURNS)
        .mapToObj(turns -> follow(time, counts.get(0), length > 0 ? length : turns * cycles.turn()))
        .toList();
  }

  /** A stage that is not guessed has its starting value. */
  private double[] completed(double[] guess) {
    double[] counts = Arrays.copyOf(guess, map.stages().size());
    Arrays.setAll(counts, i -> Double.isNaN(guess[i]) ? map.start()[i] : guess[i]);
    return counts;
  }

  private Cycle follow(double time, double[] first, int steps) {
    double late =
        cycles.forcing().origin()
            + Math.floorMod(Math.round(time - cycles.forcing().origin()), cycles.turn());
    List<double[]> points = new ArrayList<>(List.of(map.steady(first)));
    while (points.size() < steps) {
      cycles.stages().run();
      points.add(
          map.next(late + points.size() - 1, points.get(points.size() - 1), map.parameters()));
    }
    return cycles.seed(time, points);
  }

  /** With a length alone: where a projection nearly repeats, and points between its extremes. */
  private List<Cycle> returns() {
    List<Cycle> seeds = new ArrayList<>();
    try {
      Tail tail = new Reached(model, cycles).project(Math.max(STEPS, 8 * length));
      List<Integer> rows =
          IntStream.range(length, tail.rows.size())
              .boxed()
              .sorted(Comparator.comparingDouble(row -> tail.gap(row, length)))
              .toList();
      for (int i = 0; i < RETURNS; i++) {
        // The closest returns first, and then others, as the closest may all be to one shorter
        // cycle.
        int first = rows.get((int) (Math.pow((double) i / RETURNS, 3) * rows.size())) - length;
        seeds.add(cycles.seed(tail.rows.time(first), tail.counts(first, length)));
      }
      for (int i = 1; i < RETURNS / 2; i++) {
        double[] between = Arrays.stream(tail.sizes).map(size -> size / (RETURNS / 2.0)).toArray();
        double times = i;
        Arrays.setAll(between, stage -> times * between[stage]);
        seeds.add(follow(cycles.forcing().begin(), between, length));
      }
    } catch (RunFailedException failure) {
      seeds.add(follow(map.startTime(), map.start(), length));
    }
    return seeds;
  }
}
