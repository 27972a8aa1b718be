package org.popdyn.engine.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/** The search for all non-negative equilibria. docs/stability.md describes its parts. */
final class Search {
  private static final int MOST_ON_A_FACE = 100;

  /** Beyond these numbers of unknowns a step is dear, and the search makes fewer. */
  private static final int SMALL = 30;

  private static final int LARGE = 150;

  /** Among more than these on one face, a further one is easily missed. */
  private static final int FEW = 6;

  /** Among more faces than these, each gets fewer starts. */
  private static final int MANY_FACES = 16;

  private static final int SETTLING_STEPS = 150;

  private final Balance balance;
  private final Parameters p;
  private final Runnable pulse;
  private final double[] units;
  private final Findings findings;
  private final Random random = new Random(2);
  private final Set<String> doubts = new LinkedHashSet<>();

  Search(Balance balance, Parameters p, Runnable pulse) {
    this.balance = balance;
    this.p = p;
    this.pulse = pulse;
    units = Points.units(balance);
    findings = new Findings(balance, p, units, pulse);
  }

  Equilibria run(List<double[]> guesses, DoubleConsumer done) {
    findings.offer(new double[units.length]);
    if (!balance.isLinear() || Equilibrium.at(balance, p, units).vagueness() > 1e-5) {
      explore(done);
    }
    List<Integer> failed = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i++) {
      if (!follow(guesses.get(i))) {
        failed.add(i);
      }
    }
    List<Equilibrium> all = new ArrayList<>(findings.all());
    all.sort(
        Comparator.comparing(Equilibrium::kind)
            .thenComparingDouble(each -> Arrays.stream(each.x(), 0, balance.amounts()).sum()));
    return new Equilibria(all, List.copyOf(doubts), failed);
  }

  private void explore(DoubleConsumer done) {
    Faces faces = new Faces(balance, p, units, pulse);
    List<int[]> all = faces.all();
    for (int i = 0; i < all.size(); i++) {
      done.accept((i + 1.0) / (all.size() + 2));
      search(new Face(balance, p, units, all.get(i), pulse), all.size() > MANY_FACES);
    }
    if (faces.isCut()) {
      doubts.add(
          "The search for equilibria may be incomplete: the species or stages can be present in more than "
              + Faces.MOST
              + " combinations, and only so many were searched. Give guesses for others.");
    }
    if (units.length <= LARGE) {
      follow(settled());
      for (int i = 0; i < (units.length <= SMALL ? 4 : 1); i++) {
        double common = Math.exp(3 * i * random.nextGaussian());
        followFreely(Arrays.stream(units).map(unit -> unit * common).toArray());
      }
    } else {
      doubts.add(
          "The search for equilibria may be incomplete, as a model of more than "
              + LARGE
              + " states gets only a coarse one. Give guesses for any that you miss.");
    }
  }

  private void search(Face face, boolean oneOfMany) {
    int size = face.size();
    Consumer<double[]> taker = u -> findings.offer(face.point(u));
    face.solve(new double[size], List.of()).ifPresent(taker);
    new SizeScan(face, u -> crowded(face, u), u -> doubts.add(jump(face.point(u))))
        .run(
            size > LARGE ? 9 : 14,
            size == 1 ? 40 : size > LARGE || oneOfMany ? 1 : size > 4 ? 3 : 8);
    int starts = size == 1 || size > LARGE ? 0 : size > SMALL || oneOfMany ? 6 : 24;
    for (int i = 0; i < starts; i++) {
      double common = (i % 3 == 0 ? 9 : 2) * random.nextGaussian();
      double spread = i % 2 == 0 ? 1 : 4 / Math.sqrt(Math.max(1, size / 4.0));
      face.solve(
              random.doubles(size, -spread, spread).map(own -> own + common).toArray(), List.of())
          .ifPresent(taker);
    }
    if (size <= LARGE) {
      deflate(face);
      recombine(face);
    }
    List<Equilibrium> found = on(face);
    if (found.size() >= MOST_ON_A_FACE) {
      doubts.add(
          "The search for equilibria is incomplete: there are more than "
              + MOST_ON_A_FACE
              + " of one kind, and it stopped there. Give guesses for others.");
    } else if (size > 1
        && size <= LARGE
        && (found.size() > FEW
            || (found.size() > 1 && found.stream().anyMatch(each -> findings.hits(each) == 1)))) {
      doubts.add(
          "The search for equilibria may be incomplete: there are several, and some are reached from few starts only. Give guesses for any that you miss.");
    }
  }

  private void crowded(Face face, double[] u) {
    if (on(face).size() < MOST_ON_A_FACE) {
      findings.offer(face.point(u));
    }
  }

  private List<Equilibrium> on(Face face) {
    return findings.all().stream().filter(each -> face.holds(each.x())).toList();
  }

  /** Looks for further equilibria from beside each known one, and from between two. */
  private void deflate(Face face) {
    for (int next = 0;
        next < on(face).size() && on(face).size() < MOST_ON_A_FACE && on(face).get(next).isolated();
        next++) {
      List<double[]> starts = new ArrayList<>();
      double[] own = face.coordinates(on(face).get(next).x());
      for (double distance : new double[] {0.01, -0.01, 1, -1}) {
        starts.add(
            Arrays.stream(own)
                .map(u -> u + distance * (face.size() > 1 ? random.nextGaussian() : 1))
                .toArray());
      }
      for (Equilibrium earlier : on(face).subList(Math.max(0, next - 4), next)) {
        double[] other = face.coordinates(earlier.x());
        starts.add(
            IntStream.range(0, own.length)
                .mapToDouble(k -> 0.52 * own[k] + 0.48 * other[k])
                .toArray());
      }
      for (double[] start : starts) {
        List<double[]> known = on(face).stream().map(each -> face.coordinates(each.x())).toList();
        face.solve(start, known).ifPresent(u -> findings.offer(face.point(u)));
      }
    }
  }

  /**
   * Patches or species that are loosely tied have equilibria that mix each other's values, or in
   * which one lives on immigrants alone. While such mixtures lead to new ones, more are tried.
   */
  private void recombine(Face face) {
    for (int idle = 0;
        face.size() > 1
            && on(face).size() > 1
            && on(face).size() < MOST_ON_A_FACE
            && idle < 16 * on(face).size();
        idle++) {
      List<Equilibrium> known = on(face);
      double[] one = face.coordinates(known.get(random.nextInt(known.size())).x());
      double[] other = face.coordinates(known.get(random.nextInt(known.size())).x());
      double[] start =
          IntStream.range(0, one.length)
              .mapToDouble(
                  k -> (random.nextBoolean() ? one[k] : other[k]) + 0.2 * random.nextGaussian())
              .toArray();
      if (idle % 2 == 1) {
        start[random.nextInt(start.length)] -= 2 + 3 * random.nextDouble();
      }
      face.solve(start, List.of()).ifPresent(u -> findings.offer(face.point(u)));
      idle = on(face).size() > known.size() ? 0 : idle;
    }
  }

  /** Where ever longer implicit steps lead from the start: as a rule, near a stable equilibrium. */
  private double[] settled() {
    double[] x = units.clone();
    int[] all = IntStream.range(0, x.length).toArray();
    double pace = Double.NaN;
    for (int i = 0; i < SETTLING_STEPS; i++) {
      pulse.run();
      double[] residual = balance.residual(x, p);
      double[][] matrix = Points.relative(balance.jacobian(x, p), x, all);
      Arrays.setAll(residual, k -> residual[k] / x[k]);
      pace =
          i == 0 ? Arrays.stream(matrix).mapToDouble(Vectors::largest).max().orElse(1) : pace / 1.3;
      double shift = pace + 2 * Math.max(0, Arrays.stream(residual).max().orElse(0));
      Arrays.stream(all).forEach(k -> matrix[k][k] -= shift);
      double[] step = Descent.solver(matrix, false).apply(residual);
      if (!Double.isFinite(Vectors.largest(step))) {
        break;
      }
      Arrays.setAll(x, k -> Math.max(1e-25 * units[k], x[k] * Math.max(0.1, 1 - step[k])));
    }
    Arrays.setAll(x, k -> x[k] < 1e-18 * units[k] ? 0 : x[k]);
    return x;
  }

  /** Whether a guess leads to an equilibrium. What it leaves open is taken from the start. */
  private boolean follow(double[] guess) {
    double[] x =
        IntStream.range(0, guess.length)
            .mapToDouble(i -> Double.isNaN(guess[i]) ? units[i] : guess[i])
            .toArray();
    Face face = new Face(balance, p, units, Points.support(x), pulse);
    boolean found =
        face.size() > 0
            && face.holds(x)
            && face.solve(face.coordinates(x), List.of())
                .filter(u -> findings.offer(face.point(u)))
                .isPresent();
    return found || followFreely(x);
  }

  private boolean followFreely(double[] x) {
    double[] sizes =
        IntStream.range(0, x.length)
            .mapToDouble(i -> x[i] == 0 ? units[i] : Math.abs(x[i]))
            .toArray();
    return new Space(balance, p, sizes, IntStream.range(0, x.length).toArray(), pulse)
        .solve(x)
        .filter(findings::offer)
        .isPresent();
  }

  private String jump(double[] x) {
    int shown = Points.support(x)[0];
    return "The rates jump near "
        + balance.unknowns().get(shown)
        + " = "
        + Numbers.brief(x[shown], 4)
        + ", with growth on one side and decline on the other. A population may be held at that threshold or driven from it, but it is no equilibrium with roots, and is not listed. Let the rate change gradually to analyse it.";
  }
}
