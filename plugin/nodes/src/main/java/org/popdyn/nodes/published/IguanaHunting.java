package org.popdyn.nodes.published;

import java.util.Map;
import java.util.Set;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Ranges;

/** The two-sex models of the Utila spiny-tailed iguana, in which hunters take gravid females. */
final class IguanaHunting {
  private static final String TEXT =
      """
      # Utila spiny-tailed iguana, Ctenosaura bakeri, after Ruaro (2018/19).
      # Males m and females f. Hunters take females, and with them their eggs.
      # Time is in years, and time 0 is the year 2000.
      %s
      param b = 0.11      # births of each sex per female
      param mu = 0.04     # natural death rate
      param tau = %s       # years from laying to adulthood
      %s

      let births = b * (1 - h) * %s(t - tau)
      m' = births - mu * m
      f' = births - (mu + h) * f
      %s

      output total = m + f
      output ratio = f / m
      """;

  private IguanaHunting() {}

  static PublishedModel model(boolean logistic, boolean delayed) {
    return new PublishedModel(
        "iguana-hunting-" + (logistic ? "logistic" : "const") + (delayed ? "-delay" : ""),
        "Iguana: "
            + (logistic ? "rising" : "constant")
            + " hunting"
            + (delayed ? ", with a maturation delay" : ""),
        Set.of(Variant.START, Variant.LAGGED),
        chosen -> text(logistic, delayed, chosen));
  }

  private static String text(boolean logistic, boolean delayed, Map<Variant, String> chosen) {
    Variant.LAGGED.requireOneOf(chosen, "f", "m");
    return TEXT.formatted(
            Lines.comments(departure(logistic, delayed)).strip(),
            delayed ? "3" : "0",
            hunting(logistic, delayed),
            Variant.LAGGED.is("m", chosen) ? "m" : "f",
            Variant.START.is("low", chosen)
                ? "init m = 26283, f = 31540"
                : "init m = 42648, f = 51178")
        + Ranges.lenient()
            .notNegative("birth and death rates", "b", "mu")
            .share("an effort that also takes the eggs", logistic ? "h0" : "h");
  }

  private static String departure(boolean logistic, boolean delayed) {
    String rising = delayed ? "a = 0.138684" : "a = 0.137278";
    String constant = delayed ? "h = 0.061474" : "h = 0.061864";
    return "The effort is as printed; least squares on the observed sex ratios gives "
        + (logistic ? rising : constant)
        + "."
        + (delayed
            ? " Departs from print: the females are delayed, as in the thesis's equations. Its"
                + " program delays the males (option lagged=m)."
            : "");
  }

  private static String hunting(boolean logistic, boolean delayed) {
    if (!logistic) {
      return "param h = " + (delayed ? "0.1386" : "0.077 ") + "    # hunting effort";
    }
    return "param h0 = 0.031    # hunting effort at time 0\nparam a = "
        + (delayed ? "0.1747" : "0.1384")
        + "    # growth of the effort\nlet h = h0 / (h0 + (1 - h0) * exp(-a * t))";
  }
}
