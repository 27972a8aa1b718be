package org.popdyn.engine.roots;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.popdyn.engine.demography.Complex;

/** A root's vectors by inverse iteration, and from them its error. */
final class NullVectors {
  private static final double SAFETY = 4;

  /** The first distance from the root at which its error is probed, as a share of its size. */
  private static final double NEAR = 1e-9;

  private static final int MOST_WIDENINGS = 40;

  /** What iteration leaves of an element that is 0, as a share of the largest. */
  private static final double LEFT_OVER = 1e-40;

  private NullVectors() {}

  /**
   * How far the errors of the weights could move a root. To first order that is their effect over
   * the slope, but a repeated root has no slope. So the effect is measured at a distance, which
   * grows until the errors could not make the matrix singular there.
   */
  static double error(Block block, Complex root, double scale) {
    double distance = NEAR * (root.modulus() + scale) + Double.MIN_NORMAL;
    for (int i = 0; i < MOST_WIDENINGS; i++, distance *= 4) {
      Complex z = root.plus(Complex.real(distance));
      if (!Double.isNaN(block.factorise(z))) {
        Complex[] left = iterate(block, 2, true);
        Complex[] image = block.derivative().times(iterate(block, 1, false), false);
        Complex[] right = image.clone();
        block.factors().solve(right);
        Complex product = Complex.ZERO;
        for (int k = 0; k < image.length; k++) {
          product = product.plus(left[k].times(image[k]));
        }
        double share = SAFETY * block.doubt(z, left, right) / product.modulus();
        if (share < 1) {
          return (i == 0 ? share : 1) * distance + Math.ulp(root.modulus());
        }
      }
    }
    return distance;
  }

  /** The right vector, whose largest element is 1. */
  static Complex[] right(Block block, Complex root) {
    double shift = 1e-14 * root.modulus() + 1e-30;
    for (int i = 0;
        Double.isNaN(block.factorise(root.plus(Complex.real(shift)))) && i < MOST_WIDENINGS;
        i++) {
      shift *= 8;
    }
    Complex[] vector = iterate(block, 6, false);
    Arrays.setAll(vector, i -> vector[i].modulus() < LEFT_OVER ? Complex.ZERO : vector[i]);
    return vector;
  }

  private static Complex[] iterate(Block block, int turns, boolean left) {
    Complex[] x = new Complex[block.size];
    Arrays.setAll(x, i -> Complex.real(1 + (i * 0.6180339887) % 1));
    for (int turn = 0; turn < turns; turn++) {
      block.pulse.run();
      Complex[] next = turn == 0 ? x : block.derivative().times(x, left);
      if (left) {
        block.factors().solveBack(next);
      } else {
        block.factors().solve(next);
      }
      Complex largest =
          Collections.max(Arrays.asList(next), Comparator.comparingDouble(Complex::modulus));
      Arrays.setAll(x, i -> next[i].over(largest));
    }
    return x;
  }
}
