package org.popdyn.engine.delay.integral;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.GaussRule;

/**
 * What a source amounts to over blocks of time whose lengths are powers of two. A window is a few
 * of them however many steps it spans. Blocks are made when asked for, from their halves, and only
 * as many of each length are kept as one window uses, so memory does not grow with the run.
 */
final class Blocks {
  private static final int FEWEST_KEPT = 16;
  private static final int MOST_KEPT = 4096;

  /** Blocks at the two ends of a window claim one place by chance, but not so many of them. */
  private static final int TOO_MANY_CLASHES = 16;

  /** Parts of a block are judged beside the whole of it, though a kernel may single them out. */
  private static final double TIGHTER = 0.1;

  /** The source over one block. */
  static final class Block {
    /** With these at the block's nodes, a polynomial sums to its integral times the source. */
    final double[] weights = new double[GaussRule.SIZE];

    double sum;
    double size;

    /** Whether the source has no knot, switch or peak here, so that the block saves nothing. */
    boolean smooth;

    private double from = Double.NaN;
    private long lastWindow;
  }

  private final Reader reader;
  private final Factor source;
  private final @Nullable Factor survival;
  private final boolean readsStates;
  private final double tolerance;
  private final Quadrature quadrature;
  private final Block[][] byLength = new Block[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 1][];
  private final Span span = new Span();
  private double[] filling = {};
  private long clashWindow;
  private int clashes;

  /** {@code survival} leads from one time to another; a block's weights hold it until its end. */
  Blocks(
      Reader reader,
      Factor source,
      @Nullable Factor survival,
      boolean readsStates,
      double tolerance) {
    this.reader = reader;
    this.source = source;
    this.survival = survival;
    this.readsStates = readsStates;
    this.tolerance = tolerance;
    Arrays.fill(byLength, new Block[0]);
    Estimator estimator = new Estimator(null, source, survival, null);
    quadrature = new Quadrature(reader, estimator, TIGHTER * tolerance, this::collect);
  }

  /**
   * The block between two times, valid until the next call. Null if the solution there is not final
   * yet, or the source is undefined or singular.
   */
  @Nullable Block of(double from, double to) {
    if (readsStates && to > reader.settledUntil()) {
      return null;
    }
    Block held = place(from, to - from);
    if (held.lastWindow == reader.windows() && held.from != from && !Double.isNaN(held.from)) {
      clashes = clashWindow == reader.windows() ? clashes + 1 : 1;
      clashWindow = reader.windows();
      if (clashes % TOO_MANY_CLASHES == 0) {
        widen(level(to - from));
      }
    }
    Block block = find(from, to);
    block.lastWindow = reader.windows();
    return Double.isNaN(block.sum) ? null : block;
  }

  private Block find(double from, double to) {
    Block block = place(from, to - from);
    if (block.from != from) {
      double latestBefore = reader.latest;
      reader.latest = Double.NEGATIVE_INFINITY;
      block.lastWindow = 0;
      make(block, from, to);
      // A source such as N(s + 1) may have read the step that is still being tried.
      block.from = reader.latest <= reader.settledUntil() ? from : Double.NaN;
      reader.latest = Math.max(reader.latest, latestBefore);
    }
    return block;
  }

  private Block place(double from, double length) {
    Block[] row = byLength[level(length)];
    row = row.length == 0 ? widen(level(length)) : row;
    return row[Math.floorMod((long) (from / length), row.length)];
  }

  /** Makes room for more blocks of one length, as a kernel that swings or switches needs. */
  private Block[] widen(int level) {
    if (byLength[level].length < MOST_KEPT) {
      byLength[level] = new Block[Math.max(FEWEST_KEPT, 4 * byLength[level].length)];
      Arrays.setAll(byLength[level], i -> new Block());
    }
    return byLength[level];
  }

  private static int level(double length) {
    return Math.getExponent(length) - Double.MIN_EXPONENT;
  }

  private void make(Block block, double from, double to) {
    Arrays.fill(block.weights, 0);
    span.set(from, to, -from, -to);
    Shape shape = span.isGrain() ? Shape.ROUGH : source.survey.cover(span, to);
    block.smooth = shape == Shape.SMOOTH;
    if (shape == Shape.CROWDED) {
      double middle = from + (to - from) / 2;
      block.sum = 0;
      block.size = 0;
      add(block, find(from, middle), 0, survival == null ? 1 : survival.at(middle, 0, to));
      if (!Double.isNaN(block.sum)) {
        add(block, find(middle, to), 0.5, 1);
      }
    } else {
      filling = block.weights;
      block.sum = quadrature.over(span, to);
      block.size = quadrature.size;
      block.sum = quadrature.lost > tolerance * block.size ? Double.NaN : block.sum;
    }
  }

  private static void add(Block block, Block half, double beginning, double share) {
    block.sum += share * half.sum;
    block.size += share * half.size;
    for (int i = 0; i < GaussRule.SIZE; i++) {
      GaussRule.spread(beginning + GaussRule.node(i) / 2, share * half.weights[i], block.weights);
    }
  }

  private void collect(Span part) {
    double length = span.to - span.from;
    double beginning = (part.from - span.from) / length;
    double share = (part.to - part.from) / length;
    for (int i = 0; i < GaussRule.SIZE; i++) {
      GaussRule.spread(beginning + share * GaussRule.node(i), part.terms[i], filling);
    }
  }
}
