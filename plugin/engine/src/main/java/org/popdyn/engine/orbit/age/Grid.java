package org.popdyn.engine.orbit.age;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.Density;
import org.popdyn.engine.age.Lifeline;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * Coordinates for the densities of one population near a given one: a polynomial on each of some
 * fixed pieces of age. A length of 1 is a change by the density's own size, and the very old count
 * only by their share of the totals.
 */
final class Grid {
  private static final Basis BASIS = Basis.gauss(9);
  private static final int NODES = BASIS.size();
  private static final double[][] LAGRANGE = lagrange();

  /** Cohorts below this share of the others of their period need no digits of their own. */
  private static final double TROUGH = 1e-6;

  private final Lifeline life;
  private final double[] edges;

  /** For each piece, the amount that counts as 1. */
  private final double[] units;

  /** The mass of an amount of 1 at each node. */
  private final double[] masses;

  private final double count;

  /**
   * The last piece pools all who are older.
   *
   * @param like has about the size of the densities. It is not empty.
   */
  Grid(Density like, Lifeline life, double period, double[] edges) {
    this.life = life;
    this.edges = edges;
    Shares shares = new Shares(like, life);
    count = shares.count();
    double[] sizes = sizes(like, period);
    double[] weights = new double[pieces()];
    double span = 0;
    for (int piece = 0; piece < pieces(); piece++) {
      weights[piece] = Math.max(1e-18, shares.above(edges[piece]));
      span += width(piece) * weights[piece] * weights[piece];
    }
    units = new double[pieces()];
    masses = new double[size()];
    for (int piece = 0; piece < pieces(); piece++) {
      units[piece] = sizes[piece] / weights[piece] * Math.sqrt(span / width(piece));
      for (int node = 0; node < NODES; node++) {
        masses[piece * NODES + node] =
            width(piece) * BASIS.weight(node) * Math.exp(-life.hazard(age(piece, node)));
      }
    }
  }

  private static double[][] lagrange() {
    double[][] polynomials = new double[NODES][NODES];
    double[][] values = Vectors.identity(NODES);
    IntStream.range(0, NODES).forEach(node -> BASIS.fit(values[node], polynomials[node]));
    return polynomials;
  }

  /** The largest amount on each piece and its neighbours, and never 0. */
  private double[] sizes(Density like, double period) {
    double[] own = new double[pieces()];
    for (int i = 0; i < size(); i++) {
      double age = age(i / NODES, i % NODES);
      own[i / NODES] = Math.max(own[i / NODES], Math.abs(like.amount(like.pieceAt(age), age)));
    }
    double[] sizes = new double[pieces()];
    for (int piece = 0; piece < pieces(); piece++) {
      for (int other = pieceAt(edges[piece] - period);
          other <= pieceAt(edges[piece + 1] + period);
          other++) {
        sizes[piece] =
            Math.max(sizes[piece], own[other] * (Math.abs(other - piece) > 1 ? TROUGH : 1));
      }
    }
    double most = Vectors.largest(own);
    return Arrays.stream(sizes).map(size -> size > 0 ? size : TROUGH * most).toArray();
  }

  private int pieceAt(double age) {
    int found = Arrays.binarySearch(edges, age);
    return Math.max(0, Math.min(pieces() - 1, found >= 0 ? found : -found - 2));
  }

  private int pieces() {
    return edges.length - 1;
  }

  private double width(int piece) {
    return edges[piece + 1] - edges[piece];
  }

  private double age(int piece, int node) {
    return edges[piece] + width(piece) * BASIS.node(node);
  }

  /** The amount that a coordinate of 1 stands for. */
  private double unit(int coordinate) {
    return units[coordinate / NODES] / Math.sqrt(BASIS.weight(coordinate % NODES));
  }

  /** The number of coordinates. */
  int size() {
    return pieces() * NODES;
  }

  double top() {
    return edges[pieces()];
  }

  boolean isEndless() {
    return Double.isInfinite(life.lastAge());
  }

  /**
   * The nearest by least squares. Unlike values at nodes, that depends smoothly on the place of a
   * jump, and leaves the totals almost as they are.
   */
  double[] project(Density density) {
    double[] amounts = new double[size()];
    double pooled = 0;
    int piece = 0;
    int cell = 0;
    for (double from = 0; cell < density.pieces(); ) {
      double end = piece < pieces() ? edges[piece + 1] : from + width(pieces() - 1);
      double to =
          Math.min(density.edge(cell + 1), piece < pieces() ? end : Math.max(end, 1.01 * from));
      for (int i = 0; i < NODES && to > from; i++) {
        double age = from + (to - from) * BASIS.node(i);
        double mass = (to - from) * BASIS.weight(i) * density.amount(cell, age);
        if (piece < pieces()) {
          spread(mass, age, piece, amounts);
        } else {
          pooled += mass * Math.exp(-life.hazard(age));
        }
      }
      from = to;
      cell += to >= density.edge(cell + 1) ? 1 : 0;
      piece += to >= end ? 1 : 0;
    }
    double room = Arrays.stream(masses, size() - NODES, size()).sum();
    double added = room > 0 ? pooled / room : 0;
    Arrays.setAll(amounts, i -> (amounts[i] + (i < size() - NODES ? 0 : added)) / unit(i));
    return amounts;
  }

  private void spread(double mass, double age, int piece, double[] amounts) {
    double place = (age - edges[piece]) / width(piece);
    for (int node = 0; node < NODES; node++) {
      amounts[piece * NODES + node] +=
          mass * Basis.valueOf(LAGRANGE[node], place) / (width(piece) * BASIS.weight(node));
    }
  }

  Density density(double[] coordinates) {
    double[][] polynomials = new double[pieces()][NODES];
    double[] amounts = new double[NODES];
    for (int piece = 0; piece < pieces(); piece++) {
      int first = piece * NODES;
      Arrays.setAll(amounts, node -> coordinates[first + node] * unit(first + node));
      BASIS.fit(amounts, polynomials[piece]);
    }
    return new Density(edges, polynomials);
  }

  /** The number of individuals, as a share of that in the density which the grid was laid for. */
  double share(double[] coordinates) {
    return IntStream.range(0, size()).mapToDouble(i -> coordinates[i] * unit(i) * masses[i]).sum()
        / count;
  }

  /** A direction of length 1 that changes only the pool of the oldest. */
  double[] pool() {
    double[] direction = new double[size()];
    Arrays.setAll(direction, i -> i < size() - NODES ? 0 : Math.sqrt(BASIS.weight(i % NODES)));
    return direction;
  }

  /** A direction that is a random straight line on each piece. */
  double[] random(SplittableRandom random) {
    double[] direction = new double[size()];
    for (int piece = 0; piece < pieces(); piece++) {
      double level = random.nextDouble(-1, 1);
      double slope = random.nextDouble(-1, 1);
      for (int node = 0; node < NODES; node++) {
        direction[piece * NODES + node] =
            (level + slope * (2 * BASIS.node(node) - 1)) * Math.sqrt(BASIS.weight(node) / pieces());
      }
    }
    return direction;
  }
}
