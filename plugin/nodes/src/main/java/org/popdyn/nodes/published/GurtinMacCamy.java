package org.popdyn.nodes.published;

import java.util.Map;
import java.util.Set;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Ranges;

/** Models with continuous age, whose rates depend on weighted sizes of the populations. */
final class GurtinMacCamy {
  private static final String SOURCE =
      "A model after Gurtin and MacCamy (1974), from a dissertation of the early 1990s.";

  private static final String LOGISTIC =
      """
      # Departs from print: W is not exactly logistic, since the first animals leave at age A.
      param r = 1.2                     # offspring in a lifetime, in a sparse population
      param mu = 10                     # death rate
      param A = 3                       # last age
      param phi = 0.3                   # density at the start, at every age
      # The birth rate at which an animal just replaces itself:
      param beta0 = if(mu > 0, mu / (1 - exp(-mu * A)), 1 / A)

      population n to age A
      size W = total(n)
      birth n = r * beta0 * max(0, 1 - W)
      death n = mu
      init n = phi
      output B = births(n)
      """;

  private static final String ALLEE =
      """
      # The density at the start is chosen as an illustration.
      param r = 2                       # offspring in a lifetime, in a sparse population
      param f1 = 1, f2 = 2              # the fertile ages
      param w1 = 0, w2 = 2              # the ages that count in W
      param phi = 1                     # density at the start, up to age f2
      param l0 = 0.5                    # death rate in a sparse population
      %s
      # The birth rate at which an animal of a sparse population just replaces itself:
      param beta0 = if(l0 > 0, l0 / (exp(-l0 * f1) - exp(-l0 * f2)), 1 / (f2 - f1))

      # Older animals neither breed nor count, so W and B are the same for any higher last age.
      # The total, the life expectancy and the stable ages are not: raise it to have whole lives.
      param A = max(f2, w2)             # last age

      population n to age A
      size W = total(n, age >= w1 and age <= w2)
      birth n = %s from age f1 to f2
      death n = %s
      init n = phi to age f2
      output B = births(n)
      """;

  private static final String PREDATOR_PREY =
      """
      # The rates, their values and the start are chosen as an illustration.
      param attack = 0.8                # deaths per prey and adult predator
      param d1 = 0.2, crowding = 0.3    # death rate of the prey alone, and its rise with W1
      param d2 = 1.5                    # death rate of predators without prey
      # The birth rates that just make up for death rates of 1 and of 0.5:
      param b1 = 1 / (exp(-1) - exp(-2))
      param b2 = 0.5 / (exp(-0.5) - exp(-1.5))

      population prey to age 2
      size W1 = total(prey)
      birth prey = b1 from age 1 to 2
      death prey = d1 + crowding * W1 + attack * W2
      output B1 = births(prey)

      population predator to age 3
      size W2 = total(predator, age >= 1)
      birth predator = b2 from age 1 to 3
      death predator = d2 / (1 + W1)
      output B2 = births(predator)

      """;

  private static final String STABLE_START =
      """
      # These are the stable age profiles, so W1 and W2 follow two ordinary differential equations.
      init prey = exp(-age)
      init predator = 0.5 * exp(-age / 2)
      """;

  private GurtinMacCamy() {}

  static PublishedModel logistic() {
    return new PublishedModel(
        "age-logistic",
        "Continuous age: logistic fertility",
        Set.of(),
        chosen ->
            Lines.comments("All ages breed, and crowding lowers their fertility.", SOURCE)
                + LOGISTIC
                + Ranges.strict()
                    .notNegative("rates and densities", "r", "mu", "phi", "beta0")
                    .positive("the last age", "A"));
  }

  static PublishedModel alleeInFertility() {
    return new PublishedModel(
        "age-allee-fertility",
        "Continuous age: Allee effect in fertility",
        Set.of(),
        chosen ->
            Lines.comments(
                    "Fertility first rises with the size W, an Allee effect, and then falls with crowding.",
                    SOURCE)
                + ALLEE.formatted(
                    "param x2 = 4, x3 = 1              # strengths of the Allee effect and of crowding",
                    "r * beta0 * (1 + x2 * W) * exp(-x3 * W)",
                    "l0")
                + alleeRanges("x2", "x3"));
  }

  static PublishedModel alleeInMortality() {
    return new PublishedModel(
        "age-allee-mortality",
        "Continuous age: Allee effect in mortality",
        Set.of(),
        chosen ->
            Lines.comments(
                    "Mortality first falls with the size W, an Allee effect, and then rises with crowding.",
                    SOURCE)
                + ALLEE.formatted(
                    "param l1 = 1, l2 = 0.6            # strengths of the Allee effect and of crowding",
                    "r * beta0",
                    "l0 - l1 * W + l2 * W^2")
                + alleeRanges("l2"));
  }

  static PublishedModel predatorAndPrey() {
    return new PublishedModel(
        "age-predator-prey",
        "Continuous age: predator and prey",
        Set.of(Variant.INIT),
        GurtinMacCamy::predatorAndPreyText);
  }

  private static Ranges alleeRanges(String... strengths) {
    return Ranges.strict()
        .notNegative("rates and densities", "r", "l0", "phi")
        .notNegative("strengths", strengths)
        .need("f1 >= 0 and f1 < f2", "the fertile ages run from f1 up to f2")
        .need("w1 >= 0 and w1 < w2", "the ages that count run from w1 up to w2")
        .need("A >= max(f2, w2)", "the last age must not cut off those that breed or count");
  }

  private static String predatorAndPreyText(Map<Variant, String> chosen) {
    Variant.INIT.requireOneOf(chosen, "stable", "uniform");
    return Lines.comments("Adult predators W2 eat prey W1 of every age.", SOURCE)
        + PREDATOR_PREY
        + (Variant.INIT.is("uniform", chosen) ? "init prey = 1, predator = 0.5\n" : STABLE_START)
        + Ranges.strict().notNegative("rates", "attack", "d1", "crowding", "d2", "b1", "b2");
  }
}
