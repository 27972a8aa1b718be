package org.popdyn.engine.stability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Characteristic;

/** Looks from several sides at an equilibrium, to see whether the rates jump or bend there. */
final class Surroundings {
  private static final int SIDES = 4;

  /** Slopes that differ by this share within a balance's probe are not smooth. */
  private static final double BEND = 1e-5;

  /** The equilibrium itself may be off by this share. */
  private static final double SOLVED = 1e-12;

  private final Balance balance;
  private final Parameters p;
  private final double[] x;
  private final List<double[]> points = new ArrayList<>();

  Surroundings(Balance balance, Parameters p, double[] x) {
    this.balance = balance;
    this.p = p;
    this.x = x;
    Random random = new Random(3);
    for (int pair = 0; pair < SIDES / 2; pair++) {
      double[] direction =
          random
              .doubles(x.length, 0.3, 1)
              .map(size -> random.nextBoolean() ? size : -size)
              .toArray();
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] point = new double[x.length];
        for (int i = 0; i < x.length; i++) {
          double share = sign * direction[i];
          point[i] =
              x[i] == 0 ? Balance.TINY * Math.exp(4 * share) : x[i] * (1 + balance.probe() * share);
        }
        points.add(point);
      }
    }
  }

  /** For each unknown whose rate jumps, whether it is 0 and is pushed back there from all sides. */
  Map<Integer, Boolean> jumps() {
    Map<Integer, Integer> pushes = new TreeMap<>();
    for (double[] point : points) {
      double[] residual = balance.residual(point, p);
      double[] noise = balance.noise(point, p);
      double[][] jacobian = balance.jacobian(point, p);
      for (int row = 0; row < x.length; row++) {
        double expected = noise[row] + Balance.NEGLIGIBLE;
        for (int column = 0; column < x.length; column++) {
          double move = Math.max(Math.abs(point[column] - x[column]), SOLVED * Math.abs(x[column]));
          expected += Math.abs(jacobian[row][column]) * move;
        }
        if (Math.abs(residual[row]) > 1e3 * expected) {
          pushes.merge(row, x[row] == 0 && residual[row] < 0 ? 1 : 0, Integer::sum);
        }
      }
    }
    Map<Integer, Boolean> jumps = new TreeMap<>();
    pushes.forEach((row, count) -> jumps.put(row, count == SIDES));
    return jumps;
  }

  /** The equations of disturbances as each side has them. */
  List<Characteristic> sides() {
    return IntStream.range(0, SIDES)
        .mapToObj(
            side -> balance.tilted(points.get(side), p, (side % 2 == 0 ? 3 : -3) * balance.probe()))
        .toList();
  }

  /** The rows in which two such equations differ markedly. */
  Set<Integer> differences(Characteristic one, Characteristic other) {
    Map<List<Integer>, double[]> sums = new HashMap<>();
    gather(one, sums, 0);
    gather(other, sums, 1);
    double[] rows = new double[Math.max(one.size(), other.size())];
    sums.forEach(
        (cell, pair) ->
            rows[cell.get(0)] =
                Math.max(rows[cell.get(0)], amount(cell.get(1)) * (pair[2] + Math.abs(pair[0]))));
    Set<Integer> differing = new TreeSet<>();
    sums.forEach(
        (cell, pair) -> {
          double amount = amount(cell.get(1));
          double size = amount == 0 ? pair[2] + Math.abs(pair[0]) : rows[cell.get(0)] / amount;
          if (!(Math.abs(pair[0] - pair[1]) <= BEND * size + Balance.NEGLIGIBLE)) {
            differing.add(cell.get(0));
          }
        });
    return differing;
  }

  private double amount(int column) {
    return column < x.length ? Math.abs(x[column]) : 0;
  }

  /**
   * Sums each cell's weights, the recent ones counting more, and as a third number the scale of
   * their errors.
   */
  private static void gather(
      Characteristic equations, Map<List<Integer>, double[]> sums, int place) {
    for (Characteristic.Link link : equations.links()) {
      double[] pair =
          sums.computeIfAbsent(List.of(link.row(), link.column()), key -> new double[3]);
      pair[place] += link.weight() / (1 + link.lag());
      pair[2] += link.error() / Math.ulp(1.0) / 100;
    }
    for (Characteristic.Spread spread : equations.spreads()) {

      sums.computeIfAbsent(List.of(spread.row(), spread.column()), key -> new double[3])[place] +=
          spread.memory().sum((lag, weight) -> weight);
    }
  }
}
