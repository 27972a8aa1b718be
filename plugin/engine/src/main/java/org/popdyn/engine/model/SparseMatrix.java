package org.popdyn.engine.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.popdyn.engine.Limits;

/**
 * A square matrix of rates that keeps only the cells that are not zero, so that work on it is
 * proportional to its transitions. Immutable.
 */
public final class SparseMatrix {
  /** Takes the cells of a matrix one by one. */
  public interface CellVisitor {
    void visit(int from, int to, double rate);
  }

  /** Where the cells of each stage of origin begin, and where the last ones end. */
  private final int[] begins;

  /** The stage that each cell leads to, ascending within a stage of origin. */
  private final int[] targets;

  private final double[] rates;

  private SparseMatrix(int[] begins, int[] targets, double[] rates) {
    this.begins = begins;
    this.targets = targets;
    this.rates = rates;
  }

  /** The matrix with the cells that a source gives, in any order. Cells given twice are added. */
  public static SparseMatrix of(int size, Consumer<CellVisitor> source) {
    Limits.checkStates(size);
    Collector cells = new Collector(size);
    source.accept(cells);
    return cells.finish();
  }

  public int size() {
    return begins.length - 1;
  }

  /** The number of cells that are not zero. */
  public int cellCount() {
    return rates.length;
  }

  /** What one individual of a stage contributes to another stage in one step. */
  public double rate(int from, int to) {
    int found = Arrays.binarySearch(targets, begins[from], begins[from + 1], to);
    return found < 0 ? 0 : rates[found];
  }

  /**
   * The number of the first cell that leads out of a stage, in the order of {@link #forEach}. The
   * stage's cells end before the first one of {@code from + 1}.
   */
  public int firstCell(int from) {
    return begins[from];
  }

  public int targetOf(int cell) {
    return targets[cell];
  }

  public double rateOf(int cell) {
    return rates[cell];
  }

  /** Visits the cells that are not zero, stage of origin by stage of origin. */
  public void forEach(CellVisitor visitor) {
    for (int from = 0; from < size(); from++) {
      for (int cell = begins[from]; cell < begins[from + 1]; cell++) {
        visitor.visit(from, targets[cell], rates[cell]);
      }
    }
  }

  /** Writes the counts one step later. */
  public void project(double[] counts, double[] next) {
    Arrays.fill(next, 0);
    for (int from = 0; from < size(); from++) {
      for (int cell = begins[from]; cell < begins[from + 1]; cell++) {
        next[targets[cell]] += rates[cell] * counts[from];
      }
    }
  }

  /** Writes what an individual of each stage is worth, given the values one step later. */
  public void projectBack(double[] values, double[] earlier) {
    for (int from = 0; from < size(); from++) {
      double sum = 0;
      for (int cell = begins[from]; cell < begins[from + 1]; cell++) {
        sum += rates[cell] * values[targets[cell]];
      }
      earlier[from] = sum;
    }
  }

  /** The sum of the rates out of each stage. */
  public double[] sumsOut() {
    double[] sums = new double[size()];
    forEach((from, to, rate) -> sums[from] += rate);
    return sums;
  }

  public SparseMatrix plus(SparseMatrix other) {
    return of(
        size(),
        cells -> {
          forEach(cells);
          other.forEach(cells);
        });
  }

  public SparseMatrix scaled(double factor) {
    return of(size(), cells -> forEach((from, to, rate) -> cells.visit(from, to, factor * rate)));
  }

  /** The same rates, with the stages in another order. Both lists have the same names. */
  public SparseMatrix reordered(List<String> stages, List<String> order) {
    if (stages.equals(order)) {
      return this;
    }
    Map<String, Integer> places = new HashMap<>();
    order.forEach(name -> places.put(name, places.size()));
    int[] place = stages.stream().mapToInt(places::get).toArray();
    return of(
        size(), cells -> forEach((from, to, rate) -> cells.visit(place[from], place[to], rate)));
  }

  /** One step of this matrix followed by one of another: the product {@code later * this}. */
  public SparseMatrix then(SparseMatrix later) {
    double[] sums = new double[size()];
    return of(
        size(),
        cells -> {
          for (int from = 0; from < size(); from++) {
            for (int cell = begins[from]; cell < begins[from + 1]; cell++) {
              int via = targets[cell];
              for (int on = later.begins[via]; on < later.begins[via + 1]; on++) {
                sums[later.targets[on]] += later.rates[on] * rates[cell];
              }
            }
            for (int to = 0; to < sums.length; to++) {
              cells.visit(from, to, sums[to]);
              sums[to] = 0;
            }
          }
        });
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparseMatrix matrix
        && Arrays.equals(begins, matrix.begins)
        && Arrays.equals(targets, matrix.targets)
        && Arrays.equals(rates, matrix.rates);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(begins), Arrays.hashCode(targets), Arrays.hashCode(rates));
  }

  private static final class Collector implements CellVisitor {
    private final int size;

    /** Each cell's place in the upper half and its turn in the lower, so that sums keep order. */
    private long[] keys = new long[32];

    private double[] given = new double[32];
    private int count;

    Collector(int size) {
      this.size = size;
    }

    @Override
    public void visit(int from, int to, double rate) {
      long place = (long) Objects.checkIndex(from, size) * size + Objects.checkIndex(to, size);
      if (rate == 0) {
        return;
      }
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, 2 * count);
        given = Arrays.copyOf(given, 2 * count);
      }
      keys[count] = place << Integer.SIZE | count;
      given[count++] = rate;
    }

    SparseMatrix finish() {
      Arrays.sort(keys, 0, count);
      int[] begins = new int[size + 1];
      int[] targets = new int[count];
      double[] rates = new double[count];
      int kept = 0;
      for (int i = 0; i < count; ) {
        int place = (int) (keys[i] >> Integer.SIZE);
        double sum = 0;
        while (i < count && keys[i] >> Integer.SIZE == place) {
          sum += given[(int) keys[i++]];
        }
        if (sum != 0) {
          begins[place / size + 1]++;
          targets[kept] = place % size;
          rates[kept++] = sum;
        }
      }
      for (int from = 0; from < size; from++) {
        begins[from + 1] += begins[from];
      }
      return new SparseMatrix(begins, Arrays.copyOf(targets, kept), Arrays.copyOf(rates, kept));
    }
  }
}
