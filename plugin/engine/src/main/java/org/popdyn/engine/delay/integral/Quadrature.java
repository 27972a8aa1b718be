package org.popdyn.engine.delay.integral;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Adaptive quadrature. It splits the spans with the largest errors until the error is within the
 * tolerance times the integral of the integrand's size. It only ever adds, so a small part of a
 * window is not lost in the rounding of a large one outside.
 */
final class Quadrature {
  private static final int MOST_SPLITS = 200_000;

  /** Spans with at least this share of the largest error are split together. */
  private static final double NEARLY_WORST = 1.0 / 16;

  private static final double NEGLIGIBLE = 0.1;

  /** The share of an estimated error that a real one reaches, unless it is rounding. */
  private static final double REAL_ERROR = 0.01;

  private static final double ROUNDING = 4 * Math.ulp(1.0);
  private static final double TINY = 1e-305;

  private final Reader reader;
  private final Estimator estimator;
  private final double tolerance;
  private final Consumer<Span> kept;
  private final Deque<Span> spare = new ArrayDeque<>();
  private final Deque<Span> fresh = new ArrayDeque<>();
  private final List<Span> doubtful = new ArrayList<>();
  private int splits;

  double value;
  double size;

  /** By how much the value may waver between calls that split the window in different ways. */
  double noise;

  /** The error that no splitting could remove, next to a singularity. */
  double lost;

  /** Where the last of that error was met. */
  double lostTime;

  /** {@code kept} is given each span that counts towards the value. */
  Quadrature(Reader reader, Estimator estimator, double tolerance, Consumer<Span> kept) {
    this.reader = reader;
    this.estimator = estimator;
    this.tolerance = tolerance;
    this.kept = kept;
  }

  /** The integral over a window, or NaN if the integrand is undefined somewhere in it. */
  double over(Span window, double now) {
    value = 0;
    size = 0;
    noise = 0;
    lost = 0;
    splits = 0;
    Span whole = take();
    whole.set(window.from, window.to, window.oldest, window.youngest);
    fresh.push(whole);
    while (!fresh.isEmpty()) {
      estimateFresh(now);
      if (!Double.isNaN(value)) {
        splitWorst();
      }
    }
    while (!doubtful.isEmpty()) {
      keep(doubtful.remove(doubtful.size() - 1));
    }
    return value;
  }

  private void estimateFresh(double now) {
    while (!fresh.isEmpty()) {
      Span span = fresh.pop();
      if (Double.isNaN(value)) {
        spare.push(span);
        continue;
      }
      estimator.estimate(span, now, tolerance);
      if (span.next == Span.Next.SPLIT) {
        if (span.error < NEGLIGIBLE * tolerance * size) {
          keep(span);
        } else {
          split(span);
        }
      } else if (!Double.isFinite(span.value)) {
        value = Double.NaN;
        lose(span, Double.isInfinite(span.size) ? span.size : 0);
        spare.push(span);
      } else if (span.error <= tolerance * span.size) {
        keep(span);
      } else if (span.next == Span.Next.KEEP || !span.canSplit()) {
        lose(span, span.error);
        keep(span);
      } else {
        doubtful.add(span);
      }
    }
  }

  private void splitWorst() {
    double total = size;
    double error = 0;
    double worst = 0;
    for (int i = 0; i < doubtful.size(); i++) {
      total += doubtful.get(i).size;
      error += doubtful.get(i).error;
      worst = Math.max(worst, doubtful.get(i).error);
    }
    if (error <= tolerance * total + TINY) {
      return;
    }
    double least =
        Math.min(worst, Math.max(tolerance * total / doubtful.size(), NEARLY_WORST * worst));
    for (int i = doubtful.size() - 1; i >= 0; i--) {
      Span span = doubtful.get(i);
      if (span.error >= least) {
        doubtful.set(i, doubtful.get(doubtful.size() - 1));
        doubtful.remove(doubtful.size() - 1);
        split(span);
        splits++;
      }
    }
    if (splits > MOST_SPLITS) {
      throw reader.tooHard();
    }
  }

  private void lose(Span span, double error) {
    if (span.singular) {
      lost += error;
      lostTime = span.to;
    }
  }

  private void split(Span span) {
    Span later = take();
    span.splitOff(later);
    // The later part is done first, as kernels fade with age.
    fresh.push(span);
    fresh.push(later);
  }

  private void keep(Span span) {
    value += span.value;
    size += span.size;
    noise += (span.next == Span.Next.KEEP ? 1 : REAL_ERROR) * span.error + ROUNDING * span.size;
    kept.accept(span);
    spare.push(span);
  }

  private Span take() {
    return spare.isEmpty() ? new Span() : spare.pop();
  }
}
