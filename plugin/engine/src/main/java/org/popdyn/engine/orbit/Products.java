package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.demography.Eigenvalues;

/**
 * The eigenvalues of a product of matrices. Multiplying them out would drown the small ones in the
 * rounding of the large, so orthogonal iteration round the cycle first splits them by size.
 */
public final class Products {
  private static final int SWEEPS = 10;

  /** The operations that a sweep may cost. */
  private static final double AFFORDABLE = 3e7;

  private static final double SPLIT = 1e-14;

  private Products() {}

  /** The factors are arrays of columns, and the first acts first. None if one is undefined. */
  public static List<Complex> eigenvalues(List<double[][]> factors, Runnable pulse) {
    int size = factors.get(0).length;
    if (size == 0 || !factors.stream().allMatch(Vectors::isFinite)) {
      return List.of();
    }
    if (factors.size() == 1 || factors.size() * Math.pow(size, 3) > AFFORDABLE) {
      return ofBlock(factors, 0, size, pulse);
    }
    double[][] basis = Vectors.identity(size);
    double[][] before = basis;
    List<double[][]> reduced = new ArrayList<>();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      before = basis;
      reduced.clear();
      for (double[][] factor : factors) {
        pulse.run();
        basis = Vectors.times(factor, basis);
        reduced.add(Vectors.factorise(basis));
      }
    }
    double[][] turn = Vectors.times(Vectors.transposed(before), basis);
    reduced.add(turn);
    List<Complex> all = new ArrayList<>();
    int begin = 0;
    for (int end = 1; end <= size; end++) {
      if (splitsAt(turn, end)) {
        all.addAll(ofBlock(reduced, begin, end, pulse));
        begin = end;
      }
    }
    return all;
  }

  private static boolean splitsAt(double[][] turn, int place) {
    return Arrays.stream(turn, 0, place)
        .allMatch(
            column -> Vectors.largest(Arrays.copyOfRange(column, place, turn.length)) < SPLIT);
  }

  /** Those of the product of one diagonal block, which is kept near 1 against overflow. */
  private static List<Complex> ofBlock(
      List<double[][]> factors, int begin, int end, Runnable pulse) {
    double[][] product = Vectors.identity(end - begin);
    int exponent = 0;
    for (double[][] factor : factors) {
      double[][] block =
          Arrays.stream(factor, begin, end)
              .map(column -> Arrays.copyOfRange(column, begin, end))
              .toArray(double[][]::new);
      double most = 0;
      for (int j = 0; j < product.length; j++) {
        pulse.run();
        product[j] = Vectors.times(block, product[j]);
        most = Math.max(most, Vectors.largest(product[j]));
      }
      int shift = most == 0 ? 0 : Math.getExponent(most);
      exponent += shift;
      for (double[] column : product) {
        Arrays.setAll(column, i -> Math.scalb(column[i], -shift));
      }
    }
    int scale = exponent;
    return Eigenvalues.of(product, pulse).stream()
        .map(z -> new Complex(Math.scalb(z.re(), scale) + 0.0, Math.scalb(z.im(), scale) + 0.0))
        .toList();
  }
}
