package org.popdyn.nodes.published;

import java.util.Set;

/** The American alligator, whose sex is set by the temperature of the nest. */
final class AlligatorNesting {
  private static final String ONE_DELAY =
      """
      # American alligator with temperature-dependent sex, after Plummer et al. (2007).
      # Nests in region 1 hatch females, in region 2 both sexes equally, in region 3 males.
      # Juveniles f1, f2, m2, m3 and adults F1, F2, M2, M3, by sex and region of birth.
      # Time is in years, and numbers are in units of the capacity of region 1.
      param b = 0.826                 # hatchlings per adult female
      param dj = 0.2, da = 0.0928     # death rates of juveniles and adults
      param tau = 10                  # age at maturity
      param k1 = 1, k2 = 15 / 79, k3 = 6 / 79   # nesting capacities

      # The share of females that find a nest in each region. The others move on to the next.
      let q1 = k1 / (k1 + F1)
      let q2 = k2 / (k2 + F1 + F2)
      let q3 = k3 / (k3 + F1 + F2)
      let beyond1 = b * F1 * (1 - q1) + b * F2
      let born1 = b * F1 * q1
      let born2 = beyond1 * q2 / 2    # of each sex
      let born3 = beyond1 * (1 - q2) * q3
      let s = exp(-dj * tau)          # survival to maturity

      f1' = born1 - s * born1(t - tau) - dj * f1
      f2' = born2 - s * born2(t - tau) - dj * f2
      m2' = born2 - s * born2(t - tau) - dj * m2
      m3' = born3 - s * born3(t - tau) - dj * m3
      F1' = s * born1(t - tau) - da * F1
      F2' = s * born2(t - tau) - da * F2
      M2' = s * born2(t - tau) - da * M2
      M3' = s * born3(t - tau) - da * M3

      output total = f1 + f2 + m2 + m3 + F1 + F2 + M2 + M3
      output sex_ratio = (m2 + m3 + M2 + M3) / total

      """;

  private static final String PRINTED_START =
      """
      init f1 = 10, f2 = 10, m2 = 10, m3 = 10
      init F1 = 15, F2 = 10, M2 = 5, M3 = 5
      """;

  private static final String CONSISTENT_START =
      """
      # The juveniles at the start are the survivors of the births in the history.
      history f1 = 10, f2 = 10, m2 = 10, m3 = 10
      init F1 = 15, F2 = 10, M2 = 5, M3 = 5
      let years_as_juvenile = if(dj == 0, tau, (1 - s) / dj)
      init f1 = years_as_juvenile * born1, f2 = years_as_juvenile * born2
      init m2 = years_as_juvenile * born2, m3 = years_as_juvenile * born3
      """;

  private AlligatorNesting() {}

  static PublishedModel oneDelay() {
    return new PublishedModel(
        "alligator-1delay",
        "Alligator: juveniles and adults in three nesting regions",
        Set.of(Variant.INIT),
        chosen ->
            ONE_DELAY + (Variant.INIT.is("consistent", chosen) ? CONSISTENT_START : PRINTED_START));
  }
}
