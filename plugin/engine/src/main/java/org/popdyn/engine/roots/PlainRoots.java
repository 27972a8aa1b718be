package org.popdyn.engine.roots;

import java.util.List;
import java.util.Optional;
import org.popdyn.engine.demography.Complex;

/** The roots of a block without a past: the eigenvalues of its matrix. */
final class PlainRoots {
  /** In a larger block, a step of Newton's method costs as much as all the eigenvalues. */
  private static final int LARGEST_POLISHED = 60;

  /** What the eigenvalue iteration may change, as a share of the largest eigenvalue. */
  private static final double ROUNDING = 256 * Math.ulp(1.0);

  /** Rounding may have moved a root across the boundary from within this share of the largest. */
  private static final double NEAR = 1e-4;

  /** Where more than these are near the boundary, the others cannot change the verdict. */
  private static final int MOST_NEAR = 12;

  private PlainRoots() {}

  /** All roots on or above the real axis, with errors for some leading ones. */
  static List<Root> of(Block block, boolean inSteps, int wanted) {
    List<Complex> all = new Discretisation(block, 0).eigenvalues();
    double largest = all.stream().mapToDouble(Complex::modulus).max().orElse(0);
    List<Root> roots =
        RootSet.ranked(
            all.stream()
                .filter(z -> z.im() >= 0)
                .map(z -> Root.of(z, Double.NaN, inSteps))
                .toList());
    int near = 0;
    double lastError = 0;
    for (int i = 0; i < roots.size(); i++) {
      Root root = roots.get(i);
      boolean close = Math.abs(root.excess()) <= NEAR * largest;
      if (i < wanted || (close && (near++ < MOST_NEAR || block.size <= LARGEST_POLISHED))) {
        roots.set(i, sharpened(block, root.value(), all, largest, inSteps));
        lastError = roots.get(i).error();
      } else if (close) {
        roots.set(i, Root.of(root.value(), lastError, inSteps));
      }
    }
    return roots;
  }

  private static Root sharpened(
      Block block, Complex z, List<Complex> all, double largest, boolean inSteps) {
    if (block.size == 1) {
      double error = block.links.stream().mapToDouble(Characteristic.Link::error).sum();
      return Root.of(z, 2 * error + Math.ulp(z.re()), inSteps);
    }
    double gap =
        all.stream()
            .mapToDouble(other -> other.minus(z).modulus())
            .sorted()
            .skip(1)
            .findFirst()
            .orElse(largest);
    double scale = NEAR * Math.min(gap, largest);
    Optional<Complex> polished =
        block.size > LARGEST_POLISHED
            ? Optional.empty()
            : Newton.from(block, z, List.of(), scale, gap / 10)
                .filter(root -> (root.im() == 0) == (z.im() == 0));
    Complex root = polished.orElse(z);
    double error = NullVectors.error(block, root, NEAR * largest);
    return Root.of(root, polished.isPresent() ? error : 4 * error + ROUNDING * largest, inSteps);
  }
}
