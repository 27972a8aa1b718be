package org.popdyn.engine.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popdyn.engine.Limits;

/** A square matrix of rates that keeps only the cells that are not zero. Immutable. */
public final class SparseMatrix {
  /** Takes the cells of a matrix one by one. */
  public interface CellVisitor {
    void visit(int from, int to, double rate);
  }

  private final int size;

  /** Ascending places, {@code from * size + to}. */
  private final int[] places;

  private final double[] rates;

  private SparseMatrix(int size, int[] places, double[] rates) {
    this.size = size;
    this.places = places;
    this.rates = rates;
  }

  /** The matrix with the cells that a source gives, in any order. Cells given twice are added. */
  public static SparseMatrix of(int size, Consumer<CellVisitor> source) {
    Limits.checkStates(size);
    double[] dense = new double[size * size];
    source.accept(
        (from, to, rate) ->
            dense[Objects.checkIndex(from, size) * size + Objects.checkIndex(to, size)] += rate);
    int[] places = IntStream.range(0, dense.length).filter(place -> dense[place] != 0).toArray();
    return new SparseMatrix(
        size, places, Arrays.stream(places).mapToDouble(place -> dense[place]).toArray());
  }

  public int size() {
    return size;
  }

  /** What one individual of a stage contributes to another stage in one step. */
  public double rate(int from, int to) {
    int found = Arrays.binarySearch(places, from * size + to);
    return found < 0 ? 0 : rates[found];
  }

  /** Visits the cells that are not zero, stage of origin by stage of origin. */
  public void forEach(CellVisitor visitor) {
    for (int i = 0; i < places.length; i++) {
      visitor.visit(places[i] / size, places[i] % size, rates[i]);
    }
  }

  /** Writes the counts one step later. */
  public void project(double[] counts, double[] next) {
    Arrays.fill(next, 0);
    for (int i = 0; i < places.length; i++) {
      next[places[i] % size] += rates[i] * counts[places[i] / size];
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparseMatrix matrix
        && size == matrix.size
        && Arrays.equals(places, matrix.places)
        && Arrays.equals(rates, matrix.rates);
  }

  @Override
  public int hashCode() {
    return Objects.hash(size, Arrays.hashCode(places), Arrays.hashCode(rates));
  }
}
