package org.popdyn.engine.roots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.demography.Eigenvalues;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.roots.Characteristic.Link;

/**
 * The characteristic matrix of some of the variables, as a function of z. The determinant is the
 * product of those of the strongly connected blocks, and most blocks are tiny. For one thread.
 */
final class Block {
  /** The relative error of a memory's transform. */
  private static final double QUADRATURE = 1e-12;

  /** The share of a memory that is too faint to shape the roots. */
  private static final double FAINT = 1e-5;

  /** A memory at a place of the block. */
  record Tail(int row, int column, Transform transform) {}

  /** The argument of the determinant at some z, and its logarithmic derivative there. */
  record Sample(double angle, Complex slope) {
    boolean isDefined() {
      return Double.isFinite(angle + slope.re() + slope.im());
    }
  }

  final int size;
  final boolean[] renewal;

  /** By rising lag. Those whose weight is within their error have the weight 0. */
  final List<Link> links = new ArrayList<>();

  final List<Tail> tails = new ArrayList<>();
  final Runnable pulse;
  private @Nullable ComplexMatrix value;
  private @Nullable ComplexMatrix slope;

  private Block(Characteristic whole, int[] variables, Runnable pulse) {
    this.pulse = pulse;
    size = variables.length;
    renewal = new boolean[size];
    for (int i = 0; i < size; i++) {
      renewal[i] = whole.isRenewal(variables[i]);
    }
  }

  /** The strongly connected blocks. */
  static List<Block> split(Characteristic whole, Runnable pulse) {
    SparseMatrix pattern =
        SparseMatrix.of(
            whole.size(),
            cells -> {
              whole.links().stream()
                  .filter(Block::counts)
                  .forEach(link -> cells.visit(link.column(), link.row(), 1));
              whole.spreads().forEach(spread -> cells.visit(spread.column(), spread.row(), 1));
            });
    return parts(whole, Eigenvalues.blocks(pattern), pulse);
  }

  /** All variables as one block. */
  static Block whole(Characteristic whole, Runnable pulse) {
    return parts(whole, List.of(IntStream.range(0, whole.size()).toArray()), pulse).get(0);
  }

  private static boolean counts(Link link) {
    return !(Math.abs(link.weight()) <= link.error());
  }

  private static List<Block> parts(Characteristic whole, List<int[]> sets, Runnable pulse) {
    List<Block> blocks = new ArrayList<>();
    int[] owner = new int[whole.size()];
    int[] place = new int[whole.size()];
    for (int[] variables : sets) {
      for (int i = 0; i < variables.length; i++) {
        owner[variables[i]] = blocks.size();
        place[variables[i]] = i;
      }
      blocks.add(new Block(whole, variables, pulse));
    }
    for (Link link : whole.links()) {
      if (owner[link.row()] == owner[link.column()]) {
        // What is left of a weight that cancels would give a delay roots that it does not have.
        boolean kept = counts(link);
        blocks
            .get(owner[link.row()])
            .links
            .add(
                new Link(
                    place[link.row()],
                    place[link.column()],
                    kept ? link.lag() : 0,
                    kept ? link.weight() : 0,
                    link.error()));
      }
    }
    for (Characteristic.Spread spread : whole.spreads()) {
      if (owner[spread.row()] == owner[spread.column()]) {
        blocks
            .get(owner[spread.row()])
            .tails
            .add(
                new Tail(
                    place[spread.row()],
                    place[spread.column()],
                    new Transform(spread.memory(), pulse)));
      }
    }
    blocks.forEach(block -> block.links.sort(Comparator.comparingDouble(Link::lag)));
    return blocks;
  }

  /** The factor exp(-z lag). */
  static Complex fade(Complex z, double lag) {
    double size = Math.exp(-z.re() * lag);
    return new Complex(size * Math.cos(z.im() * lag), -size * Math.sin(z.im() * lag));
  }

  /** The longest lag. */
  double reach() {
    return longest(Transform::reach);
  }

  /** The longest lag that matters for roots with this real part. */
  double span(double re) {
    return longest(transform -> transform.span(re, FAINT));
  }

  private double longest(ToDoubleFunction<Transform> length) {
    double longest = links.isEmpty() ? 0 : links.get(links.size() - 1).lag();
    for (Tail tail : tails) {
      longest = Math.max(longest, length.applyAsDouble(tail.transform()));
    }
    return longest;
  }

  /** The largest weight in a rate of change; infinite if there is a renewal equation. */
  double pace() {
    return IntStream.range(0, size).anyMatch(row -> renewal[row])
        ? Double.POSITIVE_INFINITY
        : DoubleStream.concat(
                links.stream().mapToDouble(link -> Math.abs(link.weight())),
                tails.stream().mapToDouble(tail -> tail.transform().mass(0)))
            .reduce(Double.MIN_NORMAL, Math::max);
  }

  /** The largest modulus of z at which the matrix can be worked out. */
  double limit() {
    return tails.stream()
        .mapToDouble(tail -> tail.transform().limit())
        .min()
        .orElse(Double.MAX_VALUE);
  }

  /** Whether there are only ordinary equations, so that the roots are a matrix's eigenvalues. */
  boolean isPlain() {
    return reach() == 0;
  }

  /** Whether every weight of the memories is a number. */
  boolean isDefined() {
    return tails.stream().allMatch(tail -> Double.isFinite(tail.transform().mass(0)));
  }

  /** The matrix at the z that was last factorised, as its factors. */
  ComplexMatrix factors() {
    return requireNonNull(value);
  }

  /** Its derivative there. */
  ComplexMatrix derivative() {
    return requireNonNull(slope);
  }

  /** Factorises the matrix at z, and gives the argument of its determinant; NaN at a root. */
  double factorise(Complex z) {
    if (value == null || slope == null) {
      value = new ComplexMatrix(size);
      slope = new ComplexMatrix(size);
    }
    value.clear();
    slope.clear();
    for (int i = 0; i < size; i++) {
      value.add(i, i, 1, renewal[i] ? Complex.ONE : z);
      slope.add(i, i, renewal[i] ? 0 : 1, Complex.ONE);
    }
    double lag = 0;
    Complex fade = Complex.ONE;
    for (Link link : links) {
      if (link.lag() != lag) {
        lag = link.lag();
        fade = fade(z, lag);
      }
      value.add(link.row(), link.column(), -link.weight(), fade);
      slope.add(link.row(), link.column(), link.weight() * lag, fade);
    }
    for (Tail tail : tails) {
      Complex[] both = tail.transform().at(z);
      value.add(tail.row(), tail.column(), -1, both[0]);
      slope.add(tail.row(), tail.column(), -1, both[1]);
    }
    return value.factorise(pulse);
  }

  Sample sample(Complex z) {
    double angle = factorise(z);
    return new Sample(
        angle, Double.isNaN(angle) ? Complex.ZERO : factors().traceOver(derivative(), pulse));
  }

  /** A bound on the change of left M(z) right, for any change of M within the errors. */
  double doubt(Complex z, Complex[] left, Complex[] right) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += Math.ulp(renewal[i] ? 1 : z.modulus()) * left[i].modulus() * right[i].modulus();
    }
    for (Link link : links) {
      double turning = Math.ulp(1.0) * z.modulus() * link.lag() * Math.abs(link.weight());
      double error = (link.error() + turning) * Math.exp(-z.re() * link.lag());
      sum += error * left[link.row()].modulus() * right[link.column()].modulus();
    }
    for (Tail tail : tails) {
      double error = QUADRATURE * tail.transform().mass(z.re());
      sum += error * left[tail.row()].modulus() * right[tail.column()].modulus();
    }
    return sum;
  }
}
