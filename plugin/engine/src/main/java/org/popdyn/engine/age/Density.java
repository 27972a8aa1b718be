package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * A population's individuals by age, apart from any run. On each piece their density is a
 * polynomial, the amount, times the survival under the baseline death rate. Immutable.
 */
public final class Density {
  public static final Density EMPTY = new Density(new double[] {0}, new double[0][]);

  private final double[] edges;
  private final double[][] polynomials;

  /** For each piece, the lowest derivative that is known to jump at its old edge. */
  private final int[] orders;

  /**
   * Keeps the arrays, which must not be changed afterwards.
   *
   * @param edges 0, and the age at which each piece ends
   * @param polynomials in the form of {@link Basis}
   */
  public Density(double[] edges, double[][] polynomials) {
    this(
        edges,
        polynomials,
        IntStream.range(0, polynomials.length).map(piece -> Cell.SMOOTH).toArray());
  }

  private Density(double[] edges, double[][] polynomials, int[] orders) {
    this.edges = edges;
    this.polynomials = polynomials;
    this.orders = orders;
  }

  /** One amount at all ages up to one. */
  public static Density flat(double oldest, double amount) {
    return new Density(new double[] {0, oldest}, new double[][] {{amount}});
  }

  /** That of a run which is between two steps. */
  static Density of(Cohorts cohorts) {
    Mesh mesh = cohorts.mesh;
    List<Cell> cells =
        cohorts.cells.stream()
            .filter(cell -> cell.young < Math.min(cell.old, mesh.top))
            .takeWhile(
                cell -> mesh.baseline.value(cell.old) < Mesh.DEADLY - 100 || !cell.isFounder())
            .toList();
    double[] kinks =
        Cuts.union(mesh.exposureBreaks, cohorts.tangles.deathEdges(cohorts.oldest()), 0);
    Basis basis = Basis.gauss(cohorts.accuracy.degree() + 1);
    double[] edges = new double[cells.size() + 1];
    double[][] polynomials = new double[cells.size()][basis.size()];
    int[] orders = new int[cells.size()];
    double[] values = new double[basis.size()];
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      edges[i + 1] = Math.max(edges[i], Math.min(cell.old, mesh.top));
      for (int node = 0; node < values.length; node++) {
        double lead = (Math.min(cell.old, mesh.top) - cell.young) * basis.node(node);
        double before = cell.isFounder() ? mesh.baseline.value(cell.entry + lead) : 0;
        values[node] = cell.amount(lead) * Math.exp(before);
      }
      basis.fit(values, polynomials[i]);
      orders[i] =
          Math.min(cell.order, Cuts.has(kinks, cell.old, cohorts.step.blur) ? 1 : Cell.SMOOTH);
    }
    return new Density(edges, polynomials, orders);
  }

  /** Cells for a run, whose steps are to end on every jump or kink that exceeds a tolerance. */
  List<Cell> cells(double tolerance) {
    List<Cell> cells = new ArrayList<>();
    for (int piece = 0; piece < pieces(); piece++) {
      Cell cell = new Cell(edges[piece], edges[piece + 1], Double.NaN, polynomials[piece].clone());
      cell.order =
          piece + 1 == pieces() ? 0 : Math.min(orders[piece], measuredOrder(piece, tolerance));
      if (cell.old > cell.young) {
        cells.add(cell);
      }
    }
    return cells;
  }

  private int measuredOrder(int piece, double tolerance) {
    double reach = Math.min(width(piece), width(piece + 1));
    double[] young = expansion(polynomials[piece], 1, reach / width(piece));
    double[] old = expansion(polynomials[piece + 1], -1, reach / width(piece + 1));
    double level = Math.max(Vectors.largest(young), Vectors.largest(old));
    for (int order = 0; order < Math.min(young.length, old.length); order++) {
      if (Math.abs(young[order] - old[order]) > tolerance * level) {
        return order;
      }
    }
    return Cell.SMOOTH;
  }

  /** Taylor's coefficients at one end of a piece, for a share of half its width. */
  private static double[] expansion(double[] polynomial, int end, double share) {
    double[] terms = polynomial.clone();
    for (int order = 0; order < terms.length; order++) {
      for (int r = terms.length - 2; r >= order; r--) {
        terms[r] += end * terms[r + 1];
      }
      terms[order] *= Math.pow(share, order);
    }
    return terms;
  }

  private double width(int piece) {
    return edges[piece + 1] - edges[piece];
  }

  public int pieces() {
    return polynomials.length;
  }

  /** The age at which a piece begins, and the one before ends. */
  public double edge(int piece) {
    return edges[piece];
  }

  public double oldest() {
    return edges[pieces()];
  }

  /** The piece that holds an age; the number of pieces from the oldest on. */
  public int pieceAt(double age) {
    return Cuts.after(edges, age) - 1;
  }

  /** The amount at an age of a piece, or at one of its ends. Beyond the last piece it is 0. */
  public double amount(int piece, double age) {
    return piece == pieces()
        ? 0
        : Basis.valueOf(polynomials[piece], (age - edges[piece]) / width(piece));
  }

  /** The same individuals for a model with another baseline death rate. */
  public Density rebased(Lifeline from, Lifeline to) {
    DoubleUnaryOperator gap = age -> to.hazard(age) - from.hazard(age);
    if (Arrays.stream(edges).map(gap).noneMatch(each -> Math.abs(each) > 1e-9)) {
      return this;
    }
    DoubleStream.Builder ends = DoubleStream.builder().add(0);
    IntStream.Builder kinks = IntStream.builder();
    List<double[]> fits = new ArrayList<>();
    // An amount would overflow only at ages that nobody reaches.
    for (int p = 0; p < pieces() && Math.abs(gap.applyAsDouble(edges[p + 1])) < 600; p++) {
      int piece = p;
      Basis basis = Basis.gauss(Math.max(9, polynomials[p].length));
      int parts = 1 + (int) Math.abs(gap.applyAsDouble(edges[p + 1]) - gap.applyAsDouble(edges[p]));
      for (int part = 0; part < parts; part++) {
        double width = width(p) / parts;
        double young = edges[p] + part * width;
        double[] fit = new double[basis.size()];
        basis.fit(
            IntStream.range(0, fit.length)
                .mapToDouble(node -> young + width * basis.node(node))
                .map(age -> amount(piece, age) * Math.exp(gap.applyAsDouble(age)))
                .toArray(),
            fit);
        fits.add(fit);
        ends.add(part + 1 == parts ? edges[p + 1] : young + width);
        kinks.add(part + 1 == parts ? orders[p] : Cell.SMOOTH);
      }
    }
    return new Density(
        ends.build().toArray(), fits.toArray(double[][]::new), kinks.build().toArray());
  }

  /** The same ages with all numbers multiplied. */
  public Density times(double factor) {
    return new Density(
        edges,
        Arrays.stream(polynomials)
            .map(each -> Arrays.stream(each).map(term -> term * factor).toArray())
            .toArray(double[][]::new),
        orders);
  }

  /** This density plus a multiple of what another of the same model has more. */
  public Density towards(Density other, double share) {
    double blur = 64 * Math.ulp(Math.max(oldest(), other.oldest()));
    double[] cuts = Cuts.union(edges, other.edges, 0);
    DoubleStream.Builder ends = DoubleStream.builder().add(0);
    IntStream.Builder kinks = IntStream.builder();
    List<double[]> fits = new ArrayList<>();
    double young = 0;
    for (double old : cuts) {
      if (old > young + blur) {
        int own = pieceAt((young + old) / 2);
        int theirs = other.pieceAt((young + old) / 2);
        Basis basis = Basis.gauss(Math.max(terms(own), other.terms(theirs)));
        double[] values = new double[basis.size()];
        for (int node = 0; node < values.length; node++) {
          double age = young + (old - young) * basis.node(node);
          values[node] = (1 - share) * amount(own, age) + share * other.amount(theirs, age);
        }
        double[] fit = new double[values.length];
        basis.fit(values, fit);
        fits.add(fit);
        ends.add(old);
        kinks.add(Math.min(orderAt(own, old + blur), other.orderAt(theirs, old + blur)));
        young = old;
      }
    }
    return new Density(
        ends.build().toArray(), fits.toArray(double[][]::new), kinks.build().toArray());
  }

  private int terms(int piece) {
    return piece < pieces() ? polynomials[piece].length : 2;
  }

  /** The order of a piece's old edge, if that is no later than an age. */
  private int orderAt(int piece, double age) {
    return piece < pieces() && edges[piece + 1] <= age ? orders[piece] : Cell.SMOOTH;
  }
}
