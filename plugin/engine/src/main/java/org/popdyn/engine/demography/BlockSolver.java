package org.popdyn.engine.demography;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves (s I - A) x = b block by block, for any matrix of rates: the sum of b, A b / s, A A b / s
 * / s and so on, over s. An element for which that sum has no end is infinite.
 */
final class BlockSolver {
  /** Growth rates that differ by less than this share count as equal. */
  static final double TIE = 1e-12;

  private final Blocks blocks;
  private final double shift;
  private final Runnable pulse;
  private final @Nullable Resolvent[] resolvents;
  private final boolean[] tried;

  BlockSolver(Blocks blocks, double shift, Runnable pulse) {
    this.blocks = blocks;
    this.shift = shift;
    this.pulse = pulse;
    resolvents = new Resolvent[blocks.count()];
    tried = new boolean[blocks.count()];
  }

  /** Whether a block keeps pace with s, so that its sum has no end. */
  boolean diverges(int block) {
    return resolvent(block) == null;
  }

  /** The stages of such blocks, in order. */
  IntStream divergentStages() {
    return IntStream.range(0, blocks.count())
        .filter(this::diverges)
        .flatMap(block -> IntStream.of(blocks.stages(block)))
        .sorted();
  }

  double[] solve(double[] b) {
    double[] x = b.clone();
    Vectors.shift(x, forward(x, 0));
    return x;
  }

  /** Solves x (s I - A) = b. */
  double[] solveBack(double[] b) {
    double[] x = b.clone();
    Vectors.shift(x, backward(x, blocks.count() - 1));
    return x;
  }

  /** A multiple of the right eigenvector for s that has this part in a block. */
  double[] extend(int block, double[] part) {
    double[] x = new double[blocks.matrix().size()];
    blocks.put(block, part, x);
    blocks.spill(block, x);
    forward(x, block + 1);
    return x;
  }

  /** The same for the left eigenvector. */
  double[] extendBack(int block, double[] part) {
    double[] x = new double[blocks.matrix().size()];
    blocks.put(block, part, x);
    backward(x, block - 1);
    return x;
  }

  private int forward(double[] x, int first) {
    int exponent = 0;
    for (int block = first; block < blocks.count(); block++) {
      exponent += solveWithin(block, x, false);
      blocks.spill(block, x);
    }
    return exponent;
  }

  private int backward(double[] x, int last) {
    int exponent = 0;
    for (int block = last; block >= 0; block--) {
      blocks.gather(block, x);
      exponent += solveWithin(block, x, true);
    }
    return exponent;
  }

  private int solveWithin(int block, double[] x, boolean back) {
    double[] part = blocks.take(block, x);
    double largest = Vectors.max(part);
    if (largest == 0) {
      return 0;
    }
    Resolvent resolvent = resolvent(block);
    int exponent = 0;
    if (resolvent == null || largest == Double.POSITIVE_INFINITY) {
      Arrays.fill(part, Double.POSITIVE_INFINITY);
    } else {
      exponent = back ? resolvent.solveBack(part) : resolvent.solve(part);
      Vectors.shift(x, -exponent);
    }
    blocks.put(block, part, x);
    return exponent;
  }

  private @Nullable Resolvent resolvent(int block) {
    if (!tried[block]) {
      tried[block] = true;
      Resolvent resolvent = new Resolvent(blocks.inner(block), pulse);
      // Half the tie, so that a block that Growth tells from the dominant one surely converges.
      if (resolvent.factor(shift * (1 - TIE / 2)) && resolvent.factor(shift)) {
        resolvents[block] = resolvent;
      }
    }
    return resolvents[block];
  }
}
