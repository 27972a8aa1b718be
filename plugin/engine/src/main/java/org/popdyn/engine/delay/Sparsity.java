package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The entries that a Jacobian and its triangular factors have, in an order of elimination that
 * keeps them few (Markowitz, Management Science 3, 1957, with pivots on the diagonal). Immutable.
 */
final class Sparsity {
  /** The states, in the order of their elimination. */
  final int[] order;

  /** For each state, where its row's entries begin; then the number of all entries. */
  final int[] begin;

  /** For each state, which entry is its diagonal. Within a row, entries are in the order above. */
  final int[] diagonal;

  final int[] column;

  /** The multiplications that a factorisation takes. */
  final double work;

  /** For each row, the columns of the Jacobian's own entries. */
  private final BitSet[] given;

  private Sparsity(BitSet[] given) {
    this.given = given;
    BitSet[] rows = copy(given);
    int size = rows.length;
    order = new int[size];
    work = eliminate(rows, order);
    begin = new int[size + 1];
    diagonal = new int[size];
    column = new int[Arrays.stream(rows).mapToInt(BitSet::cardinality).sum()];
    for (int row = 0; row < size; row++) {
      int entry = begin[row];
      for (int state : order) {
        diagonal[row] = state == row ? entry : diagonal[row];
        if (rows[row].get(state)) {
          column[entry++] = state;
        }
      }
      begin[row + 1] = entry;
    }
  }

  static Sparsity diagonal(int size) {
    BitSet[] rows = new BitSet[size];
    for (int row = 0; row < size; row++) {
      rows[row] = new BitSet(size);
      rows[row].set(row);
    }
    return new Sparsity(rows);
  }

  /** With the entries of a matrix added, among them -0, which a product with an absent state is. */
  Sparsity with(double[] rowMajor) {
    BitSet[] rows = copy(given);
    for (int place = 0; place < rowMajor.length; place++) {
      if (Double.compare(rowMajor[place], 0) != 0) {
        rows[place / rows.length].set(place % rows.length);
      }
    }
    return new Sparsity(rows);
  }

  private static BitSet[] copy(BitSet[] rows) {
    return Arrays.stream(rows).map(row -> (BitSet) row.clone()).toArray(BitSet[]::new);
  }

  /** Chooses the order, and adds to the rows what elimination fills in. */
  private static double eliminate(BitSet[] rows, int[] order) {
    int size = rows.length;
    BitSet[] right = copy(rows);
    int[] inRow = new int[size];
    int[] inColumn = new int[size];
    for (int row = 0; row < size; row++) {
      inRow[row] = rows[row].cardinality() - 1;
      rows[row].stream().forEach(column -> inColumn[column]++);
      inColumn[row]--;
    }
    BitSet left = new BitSet(size);
    left.set(0, size);
    BitSet fill = new BitSet(size);
    double work = 0;
    for (int turn = 0; turn < size; turn++) {
      int pivot = cheapest(left, inRow, inColumn);
      order[turn] = pivot;
      work += (inRow[pivot] + 1.0) * (inColumn[pivot] + 1.0);
      left.clear(pivot);
      right[pivot].clear(pivot);
      right[pivot].stream().forEach(column -> inColumn[column]--);
      for (int row = left.nextSetBit(0); row >= 0; row = left.nextSetBit(row + 1)) {
        if (right[row].get(pivot)) {
          fill.clear();
          fill.or(right[pivot]);
          fill.andNot(right[row]);
          for (int column = fill.nextSetBit(0); column >= 0; column = fill.nextSetBit(column + 1)) {
            inColumn[column]++;
            inRow[row]++;
          }
          rows[row].or(fill);
          right[row].or(fill);
          right[row].clear(pivot);
          inRow[row]--;
        }
      }
    }
    return work;
  }

  private static int cheapest(BitSet left, int[] inRow, int[] inColumn) {
    int best = left.nextSetBit(0);
    for (int state = best; state >= 0; state = left.nextSetBit(state + 1)) {
      best = inRow[state] * inColumn[state] < inRow[best] * inColumn[best] ? state : best;
    }
    return best;
  }
}
