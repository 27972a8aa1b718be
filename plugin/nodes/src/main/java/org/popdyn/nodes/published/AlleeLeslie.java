package org.popdyn.nodes.published;

import java.util.Set;
import org.popdyn.nodes.biology.Ranges;

/** The Leslie model of two ages with an Allee effect that Cushing (1988) discusses. */
final class AlleeLeslie {
  private static final String TEXT =
      """
      # Juveniles x0 and adults x1 that breed once, after Cushing (1988).
      # Fertility first rises with the weighted size W, an Allee effect, and then falls with crowding.
      # The form of the fertility, the values and the start are chosen as an illustration.
      stages x0, x1
      param r = 0.6                   # offspring in a lifetime, in a sparse population
      param p = 0.5                   # survival of juveniles
      param w0 = 0.2, w1 = 1          # weights of juveniles and adults in W

      output W = w0 * x0 + w1 * x1
      survive x0 -> x1 = p
      breed x1 -> x0 = r * (1 + 4 * W) * exp(-W) / p

      init x0 = 1, x1 = 1
      """;

  private AlleeLeslie() {}

  static PublishedModel model() {
    return new PublishedModel(
        "allee-leslie-2",
        "Leslie: two ages with an Allee effect",
        Set.of(),
        chosen ->
            TEXT
                + Ranges.strict()
                    .notNegative("fertility and weights", "r", "w0", "w1")
                    .positive("survival", "p")
                    .expect("p <= 1", "survival cannot be above 1"));
  }
}
