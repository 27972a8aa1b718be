package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.model.SparseMatrix;

/**
 * A matrix split into its strongly connected blocks: the sets of stages that all lead to each
 * other. A block leads only to later ones. Tarjan (1972), SIAM Journal on Computing 1:146.
 */
final class Blocks {
  private final SparseMatrix matrix;
  private final List<int[]> stages;
  private final int[] blockOf;
  private final SparseMatrix[] inner;

  Blocks(SparseMatrix matrix) {
    this.matrix = matrix;
    stages = new Search(matrix).blocks();
    blockOf = new int[matrix.size()];
    int[] place = new int[matrix.size()];
    inner = new SparseMatrix[stages.size()];
    for (int block = 0; block < inner.length; block++) {
      int[] own = stages.get(block);
      for (int i = 0; i < own.length; i++) {
        blockOf[own[i]] = block;
        place[own[i]] = i;
      }
    }
    for (int block = 0; block < inner.length; block++) {
      inner[block] = inner.length == 1 ? matrix : cutOut(block, place);
    }
  }

  SparseMatrix matrix() {
    return matrix;
  }

  int count() {
    return inner.length;
  }

  /** A block's stages, ascending. Not a copy. */
  int[] stages(int block) {
    return stages.get(block);
  }

  /** The rates within a block. */
  SparseMatrix inner(int block) {
    return inner[block];
  }

  /** A block's part of a vector. */
  double[] take(int block, double[] whole) {
    int[] own = stages(block);
    double[] part = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      part[i] = whole[own[i]];
    }
    return part;
  }

  void put(int block, double[] part, double[] whole) {
    int[] own = stages(block);
    for (int i = 0; i < own.length; i++) {
      whole[own[i]] = part[i];
    }
  }

  /** Adds to the counts of later blocks what this one sends them in a step. */
  void spill(int block, double[] counts) {
    for (int from : stages(block)) {
      for (int cell = matrix.firstCell(from); cell < matrix.firstCell(from + 1); cell++) {
        int to = matrix.targetOf(cell);
        counts[to] += blockOf[to] == block ? 0 : matrix.rateOf(cell) * counts[from];
      }
    }
  }

  /** Adds to this block's values what its steps into later blocks are worth. */
  void gather(int block, double[] values) {
    for (int from : stages(block)) {
      for (int cell = matrix.firstCell(from); cell < matrix.firstCell(from + 1); cell++) {
        int to = matrix.targetOf(cell);
        values[from] += blockOf[to] == block ? 0 : matrix.rateOf(cell) * values[to];
      }
    }
  }

  /** For each block, whether one of the chosen blocks other than itself leads to it. */
  boolean[] fedBy(boolean[] chosen) {
    boolean[] fed = new boolean[count()];
    for (int block = 0; block < count(); block++) {
      for (int later : successors(block)) {
        fed[later] |= chosen[block] || fed[block];
      }
    }
    return fed;
  }

  /** For each block, whether it leads to one of the chosen blocks other than itself. */
  boolean[] feeding(boolean[] chosen) {
    boolean[] feeds = new boolean[count()];
    for (int block = count() - 1; block >= 0; block--) {
      for (int later : successors(block)) {
        feeds[block] |= chosen[later] || feeds[later];
      }
    }
    return feeds;
  }

  /** The greatest common divisor of the lengths of a block's loops; 0 if it has none. */
  int period(int block) {
    SparseMatrix rates = inner[block];
    int[] depth = new int[rates.size()];
    int[] queue = new int[rates.size()];
    depth[0] = 1;
    int period = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
      int from = queue[head];
      for (int cell = rates.firstCell(from); cell < rates.firstCell(from + 1); cell++) {
        int to = rates.targetOf(cell);
        if (depth[to] == 0) {
          depth[to] = depth[from] + 1;
          queue[tail++] = to;
        }
        period = divisor(period, depth[from] + 1 - depth[to]);
      }
    }
    return period;
  }

  private static int divisor(int a, int b) {
    return b == 0 ? a : divisor(b, a % b);
  }

  private int[] successors(int block) {
    return Arrays.stream(stages(block))
        .flatMap(from -> IntStream.range(matrix.firstCell(from), matrix.firstCell(from + 1)))
        .map(cell -> blockOf[matrix.targetOf(cell)])
        .filter(later -> later != block)
        .toArray();
  }

  private SparseMatrix cutOut(int block, int[] place) {
    return SparseMatrix.of(
        stages(block).length,
        cells -> {
          for (int from : stages(block)) {
            for (int cell = matrix.firstCell(from); cell < matrix.firstCell(from + 1); cell++) {
              int to = matrix.targetOf(cell);
              if (blockOf[to] == block) {
                cells.visit(place[from], place[to], matrix.rateOf(cell));
              }
            }
          }
        });
  }

  private static final class Search {
    private static final int DONE = Integer.MAX_VALUE;

    private final SparseMatrix matrix;

    /** Each stage's height on the stack, counted from 1; 0 before its visit. */
    private final int[] height;

    private final int[] stack;
    private final List<int[]> found = new ArrayList<>();
    private int top;

    Search(SparseMatrix matrix) {
      this.matrix = matrix;
      height = new int[matrix.size()];
      stack = new int[matrix.size()];
    }

    List<int[]> blocks() {
      for (int stage = 0; stage < height.length; stage++) {
        if (height[stage] == 0) {
          visit(stage);
        }
      }
      Collections.reverse(found);
      return found;
    }

    /** Gives the lowest height that the stage leads to. */
    private int visit(int stage) {
      stack[top++] = stage;
      height[stage] = top;
      int lowest = top;
      for (int cell = matrix.firstCell(stage); cell < matrix.firstCell(stage + 1); cell++) {
        int to = matrix.targetOf(cell);
        lowest = Math.min(lowest, height[to] == 0 ? visit(to) : height[to]);
      }
      if (lowest == height[stage]) {
        int[] block = Arrays.copyOfRange(stack, lowest - 1, top);
        top = lowest - 1;
        Arrays.sort(block);
        for (int member : block) {
          height[member] = DONE;
        }
        found.add(block);
      }
      return lowest;
    }
  }
}
