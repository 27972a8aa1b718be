package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.orbit.Krylov;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Products;

/**
 * The multipliers of an orbit on one mesh. The shift along an unforced orbit is taken out first, so
 * a second multiplier of 1 keeps its digits.
 *
 * @param values the others, largest first; none if they could not be computed
 * @param trivial the multiplier of that shift; NaN for a forced orbit
 * @param all whether there are no more
 */
record Monodromy(List<Complex> values, double trivial, boolean all) {
  private static final int BETWEEN_LOOKS = 12;
  private static final int MOST_DIRECTIONS = 300;
  private static final long MOST_NUMBERS = 25_000_000;

  Monodromy {
    values = values.stream().sorted(Comparator.comparingDouble(z -> -z.modulus())).toList();
  }

  static Monodromy of(Linearisation equations, boolean free, int wanted, Runnable pulse) {
    return equations.remembers
        ? withMemory(equations, free, wanted, pulse)
        : ordinary(equations, free, pulse);
  }

  /** The product of the matrices that carry a disturbance through each piece. */
  private static Monodromy ordinary(Linearisation equations, boolean free, Runnable pulse) {
    List<double[][]> factors = new ArrayList<>();
    double trivial = free ? 1 : Double.NaN;
    int states = equations.profile.states();
    double[][] before = free ? frame(equations, -1) : Vectors.identity(states);
    for (int piece = 0; piece < equations.profile.pieces(); piece++) {
      double[][] factor = new double[states][];
      for (int state = 0; state < states; state++) {
        pulse.run();
        double[] past = new double[states * Element.POINTS];
        int end = state * Element.POINTS + Element.DEGREE;
        past[end] = equations.scales.of(piece - 1, end);
        double[] carried = new double[past.length];
        equations.solve(piece, carried, unused -> past);
        factor[state] = ends(equations, piece, carried);
      }
      if (free) {
        double[][] after = frame(equations, piece);
        double[][] turned = Vectors.times(Vectors.transposed(after), Vectors.times(factor, before));
        trivial *= turned[0][0];
        factor =
            Arrays.stream(turned, 1, states)
                .map(column -> Arrays.copyOfRange(column, 1, states))
                .toArray(double[][]::new);
        before = after;
      }
      factors.add(factor);
    }
    return new Monodromy(Products.eigenvalues(factors, pulse), trivial, true);
  }

  private static double[] ends(Linearisation equations, int piece, double[] values) {
    double[] scaled = equations.scales.flatten(new double[][] {values}, piece, 0);
    double[] ends = new double[values.length / Element.POINTS];
    Arrays.setAll(ends, state -> scaled[state * Element.POINTS + Element.DEGREE]);
    return ends;
  }

  /** An orthonormal basis at the end of a piece, whose first vector points along the orbit. */
  private static double[][] frame(Linearisation equations, int piece) {
    double[] along = ends(equations, piece, equations.shift(piece, 1)[0]);
    double[][] frame = new double[along.length][along.length];
    frame[0] = along;
    Vectors.factorise(frame);
    return frame;
  }

  /** Arnoldi's process on the map from the past of one period's start to that of the next. */
  private static Monodromy withMemory(
      Linearisation equations, boolean free, int wanted, Runnable pulse) {
    int kept = -equations.earliest;
    long size = (long) kept * equations.residual[0].length;
    int most = (int) Math.min(Math.min(size, MOST_DIRECTIONS), MOST_NUMBERS / size);
    if (most < Math.min(size, 2 * BETWEEN_LOOKS)) {
      return new Monodromy(List.of(), Double.NaN, false);
    }
    List<double[]> along =
        free
            ? List.of(
                Vectors.unit(equations.scales.flatten(equations.shift(-kept, kept), -kept, 0)))
            : List.of();
    Krylov process =
        new Krylov(
            flat -> {
              double[] carried = carry(equations, flat);
              Vectors.orthogonalise(carried, along);
              return carried;
            },
            new SplittableRandom(2).doubles(size, -1, 1).toArray());
    double trivial = free ? Vectors.dot(along.get(0), carry(equations, along.get(0))) : Double.NaN;
    List<Complex> values = List.of();
    while (process.size() < most) {
      do {
        process.extend();
      } while (process.size() < most && process.size() % BETWEEN_LOOKS > 0);
      List<Complex> earlier = values;
      values = process.eigenvalues(pulse);
      if (process.size() > 2 * wanted + 2 * equations.profile.states()
          && haveSettled(Multiplier.compared(values, earlier), wanted, equations)) {
        break;
      }
    }
    return new Monodromy(values, trivial, false);
  }

  private static boolean haveSettled(List<Multiplier> found, int wanted, Linearisation equations) {
    for (int i = 0; i < found.size() && (i <= wanted || found.get(i).modulus() > 0.99); i++) {
      double modulus = found.get(i).modulus();
      double enough = 1e-11 * Math.max(1, found.get(0).modulus()) + equations.lost(modulus);
      if (found.get(i).error() > enough && modulus > 1e-10) {
        return false;
      }
    }
    return true;
  }

  private static double[] carry(Linearisation equations, double[] flat) {
    int kept = -equations.earliest;
    double[][] past = equations.scales.unflatten(flat, -kept, kept);
    double[][] period = equations.march(equations.nothing(), piece -> past[piece + kept]);
    double[][] next = new double[kept][];
    Arrays.setAll(
        next,
        i -> i + period.length < kept ? past[i + period.length] : period[i + period.length - kept]);
    return equations.scales.flatten(next, -kept, 0);
  }
}
