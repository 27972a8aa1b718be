package org.popdyn.nodes.published;

import java.util.Set;
import org.popdyn.nodes.biology.Ranges;

/** The linear model with which Plummer et al. (2007) introduce the maturation delay. */
final class AlligatorToy {
  private static final String TEXT =
      """
      # Juveniles J and adults A without crowding, after Plummer et al. (2007). Time is in years.
      # The paper gives only tau; the other values are chosen from its one-delay program.
      # Departs from print: the exponent of s is negative, and A / J tends to 0.2889, not 0.0064.
      param b = 0.826                   # hatchlings per adult
      param dj = 0.2, da = 0.0928       # death rates of juveniles and adults
      param tau = 10                    # age at maturity
      param s = exp(-dj * tau)          # survival to maturity

      J' = b * A - s * b * A(t - tau) - dj * J
      A' = s * b * A(t - tau) - da * A

      output total = J + A

      init A = 15
      """;

  private static final String CONSISTENT_START =
      """
      # The juveniles at the start are the survivors of the births in the history.
      history J = 10
      init J = integral(b * A(u) * exp(-dj * (t - u)), u, t - tau, t)
      """;

  private AlligatorToy() {}

  static PublishedModel model() {
    return new PublishedModel(
        "alligator-toy",
        "Alligator: juveniles and adults without crowding",
        Set.of(Variant.INIT),
        chosen ->
            TEXT
                + (Variant.startsConsistently(chosen) ? CONSISTENT_START : "init J = 10\n")
                + Ranges.strict().notNegative("rates", "b", "dj", "da").share("survival", "s"));
  }
}
