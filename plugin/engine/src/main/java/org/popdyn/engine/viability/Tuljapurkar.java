package org.popdyn.engine.viability;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.viability.chance.Chain;
import org.popdyn.engine.viability.chance.Noise;
import org.popdyn.engine.viability.chance.Randomness;
import org.popdyn.engine.viability.chance.Scores;

/**
 * Tuljapurkar's small-noise approximation: log lambda of the mean matrix, less half the relative
 * variance of a step's growth, plus a term for autocorrelation. Drawn parameters enter to second
 * order, by differences about their means.
 *
 * @param meanLambda lambda of the mean matrix
 * @param lambda the approximation, with the covariances of the process that is simulated
 * @param sampleLambda the same with those between n independent matrices times n / (n - 1), as if
 *     they were a sample of years
 * @param problem why some of these are NaN, or empty
 */
public record Tuljapurkar(double meanLambda, double lambda, double sampleLambda, String problem) {
  /** The step of the differences, in standard deviations. */
  private static final double NUDGE = 0.01;

  private static final int MOST_LAGS = 100_000;

  static Tuljapurkar none(String reason) {
    return new Tuljapurkar(Double.NaN, Double.NaN, Double.NaN, reason);
  }

  /** The approximation for a scenario whose growth comes from matrices. */
  static Tuljapurkar of(Subject subject, Monitor monitor) {
    Randomness randomness = subject.randomness;
    String obstacle =
        !randomness.catastrophes().isEmpty()
            ? "catastrophes"
            : !randomness.resampled().isEmpty()
                ? "resampled series"
                : !randomness.noises().isEmpty() && subject.timeline.yearLength() != 1
                    ? "draws that hold for several steps"
                    : null;
    if (obstacle != null) {
      return none("Tuljapurkar's approximation does not cover " + obstacle + ".");
    }
    try {
      return new Expansion(subject, monitor).result();
    } catch (BadInputException e) {
      return none("Tuljapurkar's approximation needs rates on both sides of their means.");
    }
  }

  static SparseMatrix product(List<SparseMatrix> seasons) {
    return seasons.stream().reduce(SparseMatrix::then).orElseThrow();
  }

  static SparseMatrix mean(List<SparseMatrix> matrices, Chain chain) {
    return IntStream.range(0, matrices.size())
        .mapToObj(i -> matrices.get(i).scaled(chain.share(i)))
        .reduce(SparseMatrix::plus)
        .orElseThrow();
  }

  /** A step as its member's mean matrix, plus a slope times the score of each drawn parameter. */
  private static final class Expansion {
    private final Chain chain;
    private final Scores scores;
    private final Monitor monitor;
    private final List<SparseMatrix> members = new ArrayList<>();
    private final List<SparseMatrix> slopes = new ArrayList<>();
    private final Growth growth;
    private final double[] w;
    private final double[] v;

    Expansion(Subject subject, Monitor monitor) {
      this.monitor = monitor;
      chain = subject.randomness.chain();
      scores = subject.randomness.scores();
      List<Variants> texts = subject.texts().stream().map(subject.model::variants).toList();
      if (texts.isEmpty()) {
        subject.matrices().forEach(seasons -> members.add(product(seasons)));
      }
      texts.forEach(text -> members.add(expected(text)));
      for (int i = 0; i < scores.noises().size(); i++) {
        int noise = i;
        slopes.add(mean(texts.stream().map(text -> slope(text, noise)).toList(), chain));
      }
      SparseMatrix mean = mean(members, chain);
      mean.forEach(
          (from, to, rate) -> {
            if (rate < 0) {
              throw new BadInputException("The noise is too large for the approximation.");
            }
          });
      growth = Growth.of(mean, () -> monitor.progress(0));
      w = requireNonNullElse(growth.stableStage(), new double[0]);
      v = requireNonNullElse(growth.scaledReproductiveValue(), new double[0]);
    }

    private SparseMatrix expected(Variants text) {
      SparseMatrix centre = at(text, noise -> 0);
      SparseMatrix sum = centre;
      for (int i = 0; i < scores.noises().size(); i++) {
        int source = i;
        for (int sign : new int[] {-1, 1}) {
          SparseMatrix moved = at(text, noise -> sign * scores.loading(noise, source));
          sum = sum.plus(moved.plus(centre.scaled(-1)).scaled(0.5 / (NUDGE * NUDGE)));
        }
      }
      return sum;
    }

    private SparseMatrix slope(Variants text, int moved) {
      SparseMatrix lower = at(text, noise -> noise == moved ? -1 : 0);
      return at(text, noise -> noise == moved ? 1 : 0).plus(lower.scaled(-1)).scaled(0.5 / NUDGE);
    }

    private SparseMatrix at(Variants text, IntToDoubleFunction nudges) {
      monitor.progress(0);
      Map<String, Double> values = new HashMap<>();
      List<String> drawn = scores.noises().stream().map(Noise::parameter).toList();
      for (Equations.Parameter each : text.with(Map.of()).parameters()) {
        int noise = drawn.indexOf(each.name());
        if (noise >= 0) {
          double deviation = scores.noises().get(noise).deviation(each.value());
          values.put(each.name(), each.value() + NUDGE * nudges.applyAsDouble(noise) * deviation);
        }
      }
      return LifeCycles.of(text.with(values)).matrix();
    }

    Tuljapurkar result() {
      double lambda = growth.lambda();
      if (!growth.isSimple() || !growth.settles()) {
        return new Tuljapurkar(
            lambda,
            Double.NaN,
            Double.NaN,
            "Tuljapurkar's approximation needs a mean matrix that settles to one stable structure.");
      }
      double between = 0;
      int count = 0;
      for (int m = 0; m < members.size(); m++) {
        between += chain.share(m) * Math.pow(Vectors.dot(v, departure(m, w)), 2);
        count += chain.share(m) > 0 ? 1 : 0;
      }
      double rest = chain.isIndependent() ? 0 : chainMemory();
      for (int i = 0; i < slopes.size(); i++) {
        double[] push = new double[w.length];
        for (int j = 0; j < slopes.size(); j++) {
          Vectors.add(push, scores.correlation(i, j), relative(slopes.get(j), w));
        }
        rest +=
            scoreMemory(i, push)
                - Vectors.dot(v, relative(slopes.get(i), w)) * Vectors.dot(v, push) / 2;
      }
      boolean sample = chain.isIndependent() && count > 1;
      return new Tuljapurkar(
          lambda,
          lambda * Math.exp(rest - between / 2),
          sample ? lambda * Math.exp(rest - between / 2 * count / (count - 1)) : Double.NaN,
          Double.isNaN(rest)
              ? "The terms of Tuljapurkar's approximation for autocorrelation do not converge."
              : "");
    }

    /** What a matrix gains from the disturbances of the structure that those before it left. */
    private double chainMemory() {
      double[][] left = new double[members.size()][];
      Arrays.setAll(left, m -> Vectors.sum(new double[w.length], chain.share(m), departure(m, w)));
      double sum = 0;
      for (int lag = 1; lag <= MOST_LAGS; lag++) {
        double size = 0;
        double[][] earlier = left;
        left = new double[earlier.length][w.length];
        for (int m = 0; m < left.length; m++) {
          for (int before = 0; before < left.length; before++) {
            Vectors.add(left[m], chain.chance(before, m), earlier[before]);
          }
          left[m] = beside(left[m]);
          sum += Vectors.dot(v, departure(m, left[m]));
          left[m] = relative(growth.matrix(), left[m]);
          size += weigh(left[m]);
        }
        if (size < 1e-14) {
          return sum;
        }
        monitor.progress(0);
      }
      return Double.NaN;
    }

    /** The same for a drawn parameter, whose year pushes the structure by this much. */
    private double scoreMemory(int noise, double[] push) {
      double kept = scores.noises().get(noise).autocorrelation();
      double[] left = push;
      double sum = 0;
      for (int lag = 1; lag <= MOST_LAGS; lag++) {
        left = Vectors.sum(new double[w.length], kept, beside(left));
        sum += Vectors.dot(v, relative(slopes.get(noise), left));
        left = relative(growth.matrix(), left);
        if (weigh(left) < 1e-14) {
          return sum;
        }
        monitor.progress(0);
      }
      return Double.NaN;
    }

    private double weigh(double[] counts) {
      return IntStream.range(0, w.length).mapToDouble(i -> (1 + v[i]) * Math.abs(counts[i])).sum();
    }

    /** The part of some counts that changes the structure, and not the reproductive value. */
    private double[] beside(double[] counts) {
      return Vectors.sum(counts, -Vectors.dot(v, counts), w);
    }

    private double[] departure(int member, double[] counts) {
      return Vectors.sum(
          relative(members.get(member), counts), -1, relative(growth.matrix(), counts));
    }

    /** A matrix times counts, over lambda. */
    private double[] relative(SparseMatrix matrix, double[] counts) {
      double[] next = new double[counts.length];
      matrix.project(counts, next);
      return Arrays.stream(next).map(value -> value / growth.lambda()).toArray();
    }
  }
}
