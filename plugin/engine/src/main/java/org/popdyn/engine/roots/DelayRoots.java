package org.popdyn.engine.roots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.popdyn.engine.demography.Complex;

/**
 * The rightmost roots of a block with a past, which has infinitely many. A discretisation suggests
 * them, Newton's method makes them exact, and a count shows whether any is missing. Those are then
 * cornered in ever smaller rectangles.
 */
final class DelayRoots {
  /** Beyond this real part times the longest lag, exponentials overflow. */
  static final double DEEPEST = 600;

  /** A start exactly on a root that is divided out, or on the real axis, would never leave it. */
  private static final Complex NUDGE = new Complex(3e-5, 1e-4);

  /** No root lies by chance on a cut at this share. */
  private static final double CUT = 0.5309;

  private static final int MOST_MISSING = 4_000;
  private static final int MOST_CUTS = 90;

  private final Block block;
  private final Exclusion exclusion;
  private final double floor;
  private final double scale;
  private final double edge;
  private final List<Complex> found = new ArrayList<>();

  DelayRoots(Block block, double floor, int wanted) {
    this.block = block;
    this.floor = Math.max(floor, -DEEPEST / block.reach());
    exclusion = new Exclusion(block);
    double turn = 1 / block.span(0);
    List<Complex> guesses =
        new Discretisation(block, 10 + 2 * wanted)
            .eigenvalues().stream()
                .filter(z -> z.im() >= 0 && z.re() > this.floor)
                .sorted(Comparator.comparingDouble(z -> -z.re()))
                .toList();
    // Under a short delay, the ordinary rates set the size of the roots that matter.
    scale = Math.min(turn, block.pace());
    edge = exclusion.edge(scale);
    for (int i = 0; i < guesses.size() && (i < wanted + 2 || guesses.get(i - 1).re() > 0); i++) {
      Complex guess = guesses.get(i);
      double range = guess.modulus() + 4 * turn;
      if (seek(guess, range) && guess.im() > 0 && found.get(found.size() - 1).im() == 0) {
        seek(guess, range);
      }
    }
  }

  /** The roots so far, on or above the real axis. */
  List<Complex> found() {
    return found;
  }

  /** The size below which a root counts as small. */
  double scale() {
    return scale;
  }

  /** The real part left of which nothing can be worked out. */
  double floor() {
    return floor;
  }

  boolean hasMemory() {
    return !block.tails.isEmpty();
  }

  double error(Complex root) {
    return NullVectors.error(block, root, scale);
  }

  private boolean seek(Complex guess, double range) {
    Complex start = guess.plus(NUDGE.times(guess.modulus() + scale));
    return start.modulus() < block.limit()
        && Newton.from(block, start, found, scale, range)
            .filter(z -> z.re() > floor)
            .map(found::add)
            .orElse(false);
  }

  /** About how many values of the determinant a count right of a line takes. */
  double work(double line) {
    double height = exclusion.height(line, scale);
    return line < floor || Math.hypot(height, Math.max(edge, -line)) > block.limit()
        ? Double.POSITIVE_INFINITY
        : height * block.span(Math.min(0, line));
  }

  /** Finds all roots right of a line, and says whether a count confirms that. */
  boolean complete(double line) {
    if (line >= edge) {
      return true;
    }
    double height = exclusion.height(line, scale);
    Winding winding = new Winding(block, line);
    int count = winding.rightOf(line, edge, height);
    Complex low = new Complex(line, -height);
    Complex high = new Complex(edge, height);
    if (count > known(low, high) && count - known(low, high) <= MOST_MISSING) {
      corner(winding, new Complex(line, -CUT * scale / 8), high, 0);
    }
    return count == known(low, high);
  }

  private int known(Complex low, Complex high) {
    int count = 0;
    for (Complex z : found) {
      if (z.re() > low.re() && z.re() < high.re()) {
        count += z.im() > low.im() && z.im() < high.im() ? 1 : 0;
        count += z.im() > 0 && -z.im() > low.im() && -z.im() < high.im() ? 1 : 0;
      }
    }
    return count;
  }

  private void corner(Winding winding, Complex low, Complex high, int cuts) {
    int count = winding.within(low, high);
    Complex size = high.minus(low);
    Complex cut = low.plus(size.times(CUT));
    boolean lucky = true;
    while (lucky && count > known(low, high)) {
      lucky = seek(cut, size.modulus());
    }
    if (count > known(low, high) && cuts < MOST_CUTS) {
      boolean wide = size.re() > size.im();
      corner(
          winding,
          low,
          wide ? new Complex(cut.re(), high.im()) : new Complex(high.re(), cut.im()),
          cuts + 1);
      if (count > known(low, high)) {
        corner(
            winding,
            wide ? new Complex(cut.re(), low.im()) : new Complex(low.re(), cut.im()),
            high,
            cuts + 1);
      }
    }
  }
}
