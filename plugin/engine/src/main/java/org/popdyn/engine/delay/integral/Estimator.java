package org.popdyn.engine.delay.integral;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.delay.integral.Span.Next;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Op;

/** Estimates the integral of a kernel times a source over one span, and the error of that. */
final class Estimator {
  /** An estimate from bounds is really as bad as it says, where a Gauss sum is far better. */
  private static final double CRUDE = 100;

  /** The share of the tolerance by which a block's weights may be off. */
  private static final double BLOCK_ERROR = 0.01;

  /** The roughness of noise, as a multiple of its size. */
  private static final double NOISE = 8;

  private final @Nullable Factor kernel;
  private final Factor source;
  private final @Nullable Factor survival;
  private final @Nullable Blocks blocks;
  private final Bounds range = new Bounds();

  /**
   * @param survival from the end of a span until the present; the source has that within the span
   * @param blocks those of the source, if they can be kept
   */
  Estimator(
      @Nullable Factor kernel, Factor source, @Nullable Factor survival, @Nullable Blocks blocks) {
    this.kernel = kernel;
    this.source = source;
    this.survival = survival;
    this.blocks = blocks;
  }

  void estimate(Span span, double now, double tolerance) {
    span.next = Next.SPLIT_IF_NEEDED;
    span.cut = 0.5;
    double sourceNow = survival == null ? now : span.to;
    if (span.isGrain()) {
      bySum(span, now, sourceNow, tolerance);
    } else if (blocks == null || !span.isBlock() || !byBlock(blocks, span, now, tolerance)) {
      directly(span, now, sourceNow, tolerance);
    }
    if (survival != null && span.next != Next.SPLIT && span.size + span.error > 0) {
      span.scale(survival.at(span.to, span.youngest, now));
    }
  }

  /** False if the span is better done without its block. */
  private boolean byBlock(Blocks kept, Span span, double now, double tolerance) {
    span.singular = false;
    if (kernel != null && isDecidedBy(kernel, span, now)) {
      return true;
    }
    Blocks.Block block = kept.of(span.from, span.to);
    if (block == null || (block.smooth && kernel != null)) {
      return false;
    }
    if (kernel == null) {
      span.estimate(block.sum, block.size, 0);
    } else if (kernel.survey.shape() == Shape.SMOOTH) {
      double largest = kernel.sample(span, now);
      double least = largest;
      for (double value : kernel.values) {
        least = Math.min(least, Math.abs(value));
      }
      double value = GaussRule.dot(kernel.values, block.weights);
      double error = GaussRule.roughness(kernel.values) + BLOCK_ERROR * tolerance * largest;
      span.estimate(value, Math.max(Math.abs(value), least * block.size), error * block.size);
    } else {
      byBounds(span, kernel.survey.bounds(), block.sum, block.size);
    }
    return true;
  }

  private void directly(Span span, double now, double sourceNow, double tolerance) {
    Shape shape = source.survey.cover(span, sourceNow);
    span.singular = shape == Shape.SINGULAR;
    if (mustSplit(source.survey, span)) {
      if (kernel == null && survival == null && blocks == null) {
        byBounds(span, source.survey.bounds(), span.width(), span.width());
      }
      return;
    }
    if (kernel != null && isDecidedBy(kernel, span, now)) {
      return;
    }
    Shape kernelShape = kernel == null ? Shape.SMOOTH : kernel.survey.shape();
    if (shape == Shape.SMOOTH && kernelShape == Shape.SMOOTH) {
      bySum(span, now, sourceNow, tolerance);
      span.cut = blocks != null && kernel == null ? Span.AT_BLOCK_END : 0.5;
      return;
    }
    Bounds bounds = source.survey.bounds();
    if (kernel != null) {
      range.apply(Op.MULTIPLY, bounds, kernel.survey.bounds(), bounds);
      bounds = range;
    }
    byBounds(span, bounds, span.width(), span.width());
    span.singular |= kernelShape == Shape.SINGULAR;
    span.cut = blocks != null && shape != Shape.SMOOTH ? Span.AT_BLOCK_END : 0.5;
  }

  /** Whether a kernel has a switch in the span, or is zero there, whatever the source may be. */
  private static boolean isDecidedBy(Factor kernel, Span span, double now) {
    kernel.survey.cover(span, now);
    if (kernel.survey.isZero()) {
      span.estimate(0, 0, 0);
      return true;
    }
    return mustSplit(kernel.survey, span);
  }

  private static boolean mustSplit(Survey survey, Span span) {
    if (survey.shape() != Shape.BROKEN && survey.shape() != Shape.CROWDED) {
      return false;
    }
    span.next = Next.SPLIT;
    span.estimate(0, 0, Double.POSITIVE_INFINITY);
    span.cut = survey.shape() == Shape.BROKEN ? survey.cut() : Span.AT_BLOCK_END;
    return true;
  }

  /** For a function within bounds, times one with this integral and integral of its size. */
  private static void byBounds(Span span, Bounds bounds, double sum, double size) {
    double spread = bounds.high() - bounds.low();
    if (Double.isFinite(spread)) {
      span.estimate(
          (bounds.low() + spread / 2) * sum, bounds.leastSize() * size, CRUDE * spread * size);
    } else {
      span.estimate(0, 0, Double.POSITIVE_INFINITY);
    }
    for (int i = 0; i < GaussRule.SIZE; i++) {
      span.terms[i] = GaussRule.weight(i) * span.value;
    }
  }

  private void bySum(Span span, double now, double sourceNow, double tolerance) {
    double largestSource = source.sample(span, sourceNow);
    double largestKernel = kernel == null ? 1 : kernel.sample(span, now);
    double[] terms = span.terms;
    for (int i = 0; i < GaussRule.SIZE; i++) {
      double weight = kernel == null ? 1 : kernel.values[i];
      terms[i] = weight == 0 ? 0 : weight * source.values[i];
    }
    double width = span.width();
    double roughness = GaussRule.roughness(terms);
    double value = 0;
    double size = 0;
    for (int i = 0; i < GaussRule.SIZE; i++) {
      terms[i] *= GaussRule.weight(i) * width;
      value += terms[i];
      size += Math.abs(terms[i]);
    }
    span.estimate(value, size, roughness * width);
    if (span.error > tolerance * size) {
      double noise = largestKernel * source.noise(span, sourceNow);
      noise += kernel == null ? 0 : largestSource * kernel.noise(span, now);
      span.next = roughness <= NOISE * noise ? Next.KEEP : Next.SPLIT_IF_NEEDED;
    }
  }
}
