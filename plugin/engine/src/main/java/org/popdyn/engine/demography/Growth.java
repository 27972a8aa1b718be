package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.SparseMatrix;

/**
 * The long-run growth of a population under one matrix: lambda, its eigenvectors and its
 * sensitivities (Caswell 2001, Matrix Population Models, chapters 4 and 9). Any matrix of rates is
 * taken: reducible, periodic, singular or badly scaled. Lambda is accurate to a few units of
 * rounding for each stage, and an element that the life cycle makes 0 is exactly 0.
 */
public final class Growth {
  /** Sums and products of rates within these bounds can be held. */
  static final double LARGEST_RATE = 1e100;

  static final String BEYOND_LIMIT =
      "A rate is not a number from 0 to 1e100, which is the limit. Check the rates.";

  private final Blocks blocks;
  private final Perron[] roots;

  /** The blocks that grow at lambda. */
  private final List<Integer> leaders = new ArrayList<>();

  private final double lambda;
  private final double @Nullable [] stable;
  private final double @Nullable [] value;

  /** The product of both vectors, or NaN unless lambda is a simple root above 0. */
  private final double overlap;

  private Growth(SparseMatrix matrix, Runnable pulse) {
    blocks = new Blocks(matrix);
    roots = new Perron[blocks.count()];
    double largest = 0;
    for (int block = 0; block < roots.length; block++) {
      roots[block] = new Perron(blocks.inner(block), pulse);
      largest = Math.max(largest, roots[block].root());
    }
    lambda = largest;
    boolean[] leads = new boolean[roots.length];
    for (int block = 0; block < roots.length; block++) {
      leads[block] = lambda > 0 && roots[block].root() >= lambda * (1 - BlockSolver.TIE);
      if (leads[block]) {
        leaders.add(block);
      }
    }
    // An eigenvector without negative elements belongs to each leader that feeds no other one, and
    // a left one to each that no other one feeds: Schneider (1986), Linear Algebra Appl. 84:161.
    BlockSolver solver = new BlockSolver(blocks, lambda, pulse);
    int last = leaders.size() == 1 ? leaders.get(0) : onlyLeaderBut(blocks.feeding(leads));
    int first = leaders.size() == 1 ? leaders.get(0) : onlyLeaderBut(blocks.fedBy(leads));
    stable = last < 0 ? null : Vectors.shares(solver.extend(last, roots[last].right()));
    value = first < 0 ? null : solver.extendBack(first, roots[first].left());
    double product = stable == null || value == null ? 0 : Vectors.weighted(stable, value);
    overlap = product > 0 && Double.isFinite(product) ? product : Double.NaN;
  }

  public static Growth of(SparseMatrix matrix) {
    return of(matrix, () -> {});
  }

  /**
   * Analyses a matrix. Refuses one with a rate that is negative or absurdly large.
   *
   * @param pulse is run many times a second, so that it can cancel
   */
  public static Growth of(SparseMatrix matrix, Runnable pulse) {
    if (!takes(matrix)) {
      throw new BadInputException(BEYOND_LIMIT);
    }
    return new Growth(matrix, pulse);
  }

  static boolean takes(SparseMatrix matrix) {
    for (int cell = 0; cell < matrix.cellCount(); cell++) {
      if (!(matrix.rateOf(cell) >= 0 && matrix.rateOf(cell) <= LARGEST_RATE)) {
        return false;
      }
    }
    return true;
  }

  private int onlyLeaderBut(boolean[] excluded) {
    List<Integer> left = leaders.stream().filter(block -> !excluded[block]).toList();
    return left.size() == 1 ? left.get(0) : -1;
  }

  public SparseMatrix matrix() {
    return blocks.matrix();
  }

  public double lambda() {
    return lambda;
  }

  /** The shares of the stages in the long run, or null if they depend on the start or all die. */
  public double @Nullable [] stableStage() {
    return stable == null ? null : stable.clone();
  }

  /** Reproductive values, the first stage's being 1; null if not unique, or if that one is 0. */
  public double @Nullable [] reproductiveValue() {
    return value == null || value[0] == 0 ? null : Vectors.divide(value.clone(), value[0]);
  }

  /** Reproductive values whose mean in the stable population is 1; null unless lambda is simple. */
  public double @Nullable [] scaledReproductiveValue() {
    return value == null || !isSimple() ? null : Vectors.divide(value.clone(), overlap);
  }

  /** Whether lambda is above 0 and no repeated root, so that it has sensitivities. */
  public boolean isSimple() {
    return !Double.isNaN(overlap);
  }

  /** The change of lambda for each unit of change in a cell; NaN unless lambda is simple. */
  public double sensitivity(int from, int to) {
    return stable == null || value == null ? Double.NaN : value[to] / overlap * stable[from];
  }

  /** The same in proportions. */
  public double elasticity(int from, int to) {
    return sensitivity(from, to) * matrix().rate(from, to) / lambda;
  }

  /** Whether every stage leads to every stage. */
  public boolean isIrreducible() {
    return blocks.count() == 1 && lambda > 0;
  }

  /** Whether some power of the matrix has no zero. */
  public boolean isPrimitive() {
    return isIrreducible() && cycleLength() == 1;
  }

  /**
   * The number of steps after which the long-run structure repeats: 1 if it comes to rest, and 0 if
   * all die. Where several parts grow at lambda, that of the part with the longest cycle.
   */
  public int cycleLength() {
    int length = 0;
    for (int block : leaders) {
      length = Math.max(length, blocks.period(block));
    }
    return length;
  }

  /** Whether every start that persists tends to the stable structure and grows at lambda. */
  public boolean settles() {
    return isSimple() && cycleLength() == 1;
  }

  /** The stages of each part of the life cycle that grows at lambda by itself. */
  public List<List<Integer>> leadingStages() {
    return leaders.stream()
        .map(block -> IntStream.of(blocks.stages(block)).boxed().toList())
        .toList();
  }

  Blocks blocks() {
    return blocks;
  }

  Perron root(int block) {
    return roots[block];
  }
}
