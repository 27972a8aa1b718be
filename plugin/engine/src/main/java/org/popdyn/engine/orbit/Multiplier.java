package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.popdyn.engine.demography.Complex;

/**
 * A Floquet multiplier: the factor by which a small disturbance changes in one period.
 *
 * @param error an estimate of its distance from the true one
 * @param trivial whether it is the 1 that a shift along an unforced orbit has
 */
public record Multiplier(Complex value, double error, boolean trivial) {
  /** One that is this near to the unit circle counts as on it. */
  private static final double NEUTRAL = 1e-8;

  /** No multiplier is trusted to a smaller share of its size. */
  private static final double ROUNDING = 1e-12;

  /** Values with their distances from rougher ones as their errors, largest first. */
  public static List<Multiplier> compared(List<Complex> values, List<Complex> rougher) {
    List<Multiplier> all = new ArrayList<>();
    for (Complex value : values) {
      double gap =
          rougher.stream()
              .mapToDouble(other -> other.minus(value).modulus())
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      all.add(new Multiplier(value, gap + ROUNDING * value.modulus(), false));
    }
    all.sort(Comparator.comparingDouble(each -> -each.modulus()));
    return all;
  }

  /** The same with a further error. */
  public Multiplier blurred(double more) {
    return new Multiplier(value, error + more, trivial);
  }

  /** Whether it surely lies outside the unit circle. */
  public boolean grows() {
    return !trivial && modulus() - 1 > Math.max(error, NEUTRAL);
  }

  /** Whether it surely lies inside. */
  public boolean decays() {
    return !trivial && 1 - modulus() > Math.max(error, NEUTRAL);
  }

  public double modulus() {
    return value.modulus();
  }
}
