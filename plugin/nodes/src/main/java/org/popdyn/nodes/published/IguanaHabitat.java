package org.popdyn.nodes.published;

import java.util.Map;
import java.util.Set;
import org.popdyn.nodes.biology.Habitat;
import org.popdyn.nodes.biology.Lines;

/** The Utila spiny-tailed iguana as its mangroves and nesting beaches shrink. */
final class IguanaHabitat {
  private IguanaHabitat() {}

  static PublishedModel model(boolean delayed, boolean responds) {
    return new PublishedModel(
        "iguana-habitat" + (delayed ? "-delay" : "") + (responds ? "-response" : ""),
        "Iguana: habitat loss"
            + (responds ? " that raises deaths" : "")
            + (delayed ? ", with a maturation delay" : ""),
        Set.of(Variant.START, Variant.LAGGED),
        chosen -> text(delayed, responds, chosen));
  }

  private static String text(boolean delayed, boolean responds, Map<Variant, String> chosen) {
    Variant.LAGGED.requireOneOf(chosen, "e", "x");
    double response = delayed ? 5.65 : 10.5;
    return Lines.comments(
            "Utila spiny-tailed iguana, Ctenosaura bakeri, after Ruaro (2018/19).",
            "Time is in years, and time 0 is the year 2000. The model is meant for the first 20"
                + " years: the beaches are gone at time 25. The remnant is not in the thesis, and"
                + " only keeps the equations defined from then on.",
            delayed
                ? "Departs from print: the eggs are delayed, as in the thesis's equations. Its"
                    + " program delays the adults, and its numbers come from that (option lagged=x)."
                : "Departs from print: a misplaced bracket in the thesis's program is corrected."
                    + " Its numbers for 2017 are about 1% off.")
        + new Habitat(
                null,
                Habitat.IGUANA,
                Habitat.MANGROVE,
                Habitat.BEACH,
                Variant.START.is("low", chosen) ? Habitat.LOWER : Habitat.UPPER,
                delayed ? 3 : 0,
                responds ? response : 0,
                Habitat.NEXT_TO_NOTHING,
                Variant.LAGGED.is("x", chosen))
            .text();
  }
}
