package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * All eigenvalues of a matrix, and what they say of the approach to the stable structure (Caswell
 * 2001, section 4.7). One that rounding leaves fewer than four digits of is not reported.
 */
public final class Spectrum {
  static final String UNSURE =
      "the eigenvalue is too sensitive to rounding to be computed to four digits";
  static final String DIES_OUT = "lambda is 0, as every line of descent ends";

  private static final double TIE = 1e-10;

  /** Moduli are rounded to five decimals by popbio. */
  private static final double POPBIO_ROUNDING = 1e5;

  /**
   * An eigenvalue as it was computed.
   *
   * @param dominant whether it is the dominant one of its block, and so is exact
   */
  record Root(int block, Complex value, boolean dominant) {}

  private final Growth growth;
  private final Runnable pulse;
  private final @Nullable BlockSpectrum[] blocks;
  private final List<Root> roots = new ArrayList<>();
  private boolean converged = true;
  private boolean rough;

  /** Nothing is computed before it is needed. */
  public Spectrum(Growth growth, Runnable pulse) {
    this.growth = growth;
    this.pulse = pulse;
    blocks = new BlockSpectrum[growth.blocks().count()];
  }

  /** Lambda over the second largest modulus, so 1 if the structure never settles. */
  public Quantity dampingRatio() {
    if (growth.lambda() > 0 && !growth.settles()) {
      return Quantity.of(1);
    }
    return measure(z -> true, Complex::modulus, "no second eigenvalue differs from 0")
        .map(second -> growth.lambda() / second);
  }

  /** The same as popbio has it: with moduli rounded to five decimals, and ties skipped. */
  public Quantity roundedDampingRatio() {
    double first = rounded(growth.lambda());
    return measure(
            z -> rounded(z.modulus()) < first && rounded(z.modulus()) > 0,
            z -> rounded(z.modulus()),
            "no smaller modulus differs from 0")
        .map(second -> first / second);
  }

  /** The steps between the peaks of the oscillation that lasts longest. */
  public Quantity period() {
    return growth.cycleLength() > 1
        ? Quantity.of(growth.cycleLength())
        : measure(z -> z.im() != 0 || z.re() < 0, Complex::period, "nothing oscillates");
  }

  /** Whether a result so far may have as few as four digits, and not eight or more. */
  public boolean isRough() {
    return rough;
  }

  private static double rounded(double modulus) {
    return Math.rint(modulus * POPBIO_ROUNDING) / POPBIO_ROUNDING;
  }

  /** A measure of the first eigenvalue after lambda that passes a test and is not 0. */
  private Quantity measure(
      Predicate<Complex> test, ToDoubleFunction<Complex> measure, String none) {
    if (growth.lambda() == 0) {
      return Quantity.undefined(DIES_OUT);
    }
    List<Root> all = roots();
    for (int i = 1; i < all.size() && converged; i++) {
      Root root = all.get(i);
      Complex z = test.test(root.value()) ? cleaned(root) : Complex.ZERO;
      if (!z.isZero() && test.test(z)) {
        return isUsable(root) && !isDwarfed(root)
            ? Quantity.of(measure.applyAsDouble(z))
            : Quantity.undefined(UNSURE);
      }
    }
    return Quantity.undefined(converged ? none : UNSURE);
  }

  /** Whether the rounding in a much larger block could hide an eigenvalue of this size. */
  private boolean isDwarfed(Root root) {
    for (int other = 0; other < blocks.length; other++) {
      BlockSpectrum spectrum = blocks[other];
      if (other != root.block()
          && spectrum != null
          && spectrum.areOne(Complex.ZERO, root.value())) {
        return true;
      }
    }
    return false;
  }

  /** Lambda first, and then the others by falling modulus. */
  List<Root> roots() {
    if (roots.isEmpty()) {
      for (int block = 0; block < blocks.length; block++) {
        roots.add(new Root(block, Complex.real(growth.root(block).root()), true));
        if (growth.blocks().stages(block).length > 1) {
          converged &= block(block).converged();
          for (Complex z : block(block).others()) {
            roots.add(new Root(block, z, false));
          }
        }
      }
      roots.sort(Comparator.comparingDouble(this::rank));
      orderTies();
    }
    return roots;
  }

  /** Of equal moduli the slowest to turn comes first, whatever rounding makes of them. */
  private void orderTies() {
    for (int begin = 0, end = 1; begin < roots.size(); begin = end++) {
      while (end < roots.size() && rank(roots.get(end)) <= rank(roots.get(begin)) * (1 - TIE)) {
        end++;
      }
      roots.subList(begin, end).sort(Comparator.comparingDouble(root -> -root.value().period()));
    }
  }

  /** No eigenvalue of a block may come before its dominant one by rounding. */
  private double rank(Root root) {
    double bound = growth.root(root.block()).root();
    return root.dominant() ? -bound : -Math.min(root.value().modulus(), Math.nextDown(bound));
  }

  boolean converged() {
    return converged;
  }

  Complex cleaned(Root root) {
    return root.dominant() ? root.value() : block(root.block()).cleaned(root.value());
  }

  boolean isUsable(Root root) {
    BlockSpectrum own = root.dominant() ? null : block(root.block());
    if (own == null || own.isSharp(root.value())) {
      return true;
    }
    boolean usable = own.isWithin(root.value(), BlockSpectrum.USABLE);
    rough |= usable;
    return usable;
  }

  BlockSpectrum block(int block) {
    BlockSpectrum known = blocks[block];
    if (known == null) {
      known = BlockSpectrum.of(growth.blocks().inner(block), growth.root(block), pulse);
      blocks[block] = known;
    }
    return known;
  }
}
