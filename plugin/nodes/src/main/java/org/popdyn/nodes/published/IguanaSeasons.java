package org.popdyn.nodes.published;

import java.util.Map;
import java.util.Set;

/** The seasonal stage model of the Utila spiny-tailed iguana. */
final class IguanaSeasons {
  private static final String HEAD =
      """
      # Utila spiny-tailed iguana, Ctenosaura bakeri, after Ruaro (2018/19).
      # Females per hectare in half-year stages. A step is a year, and time 0 is the year 2000.
      # E eggs, H hatchlings, J1 to J3 juveniles, NB novice breeders, MB mature breeders.
      # Departs from print: the thesis rounds the yearly matrix (option matrix=rounded), which
      # raises the growth rate from 1.0285 to 1.0311.
      stages E, H, J1, J2, J3, NB, MB
      param rh = 0.923                # share of eggs that hatch
      param qH = 0.17, qJ1 = 0.34, qJ2 = 0.51, qJ3 = 0.76, qNB = 0.96, pMB = 0.96   # survival for half a year
      param eNB = 4.35, eMB = 5.6     # female eggs per breeder

      """;

  private static final String HALF_YEAR =
      """
      survive E -> H = rh
      survive H -> J1 = qH
      survive J1 -> J2 = qJ1
      survive J2 -> J3 = qJ2
      survive J3 -> NB = qJ3
      survive NB -> MB = qNB
      survive MB -> MB = pMB

      """;

  private static final String SEASONS =
      "season laying\nbreed NB -> E = eNB\nbreed MB -> E = eMB\n"
          + HALF_YEAR
          + "season hatching\n"
          + HALF_YEAR;

  private static final String ROUNDED_YEAR =
      """
      # Both half-years in one, with each entry rounded to two decimals as in the thesis.
      breed NB -> H = floor(100 * eNB * rh + 0.5) / 100
      breed MB -> H = floor(100 * eMB * rh + 0.5) / 100
      survive E -> J1 = floor(100 * rh * qH + 0.5) / 100
      survive H -> J2 = floor(100 * qH * qJ1 + 0.5) / 100
      survive J1 -> J3 = floor(100 * qJ1 * qJ2 + 0.5) / 100
      survive J2 -> NB = floor(100 * qJ2 * qJ3 + 0.5) / 100
      survive J3 -> MB = floor(100 * qJ3 * qNB + 0.5) / 100
      survive NB -> MB = floor(100 * qNB * pMB + 0.5) / 100
      survive MB -> MB = floor(100 * pMB * pMB + 0.5) / 100

      """;

  private IguanaSeasons() {}

  static PublishedModel model() {
    return new PublishedModel(
        "iguana-seasonal",
        "Iguana: stages with two seasons",
        Set.of(Variant.START, Variant.MATRIX),
        IguanaSeasons::text);
  }

  private static String text(Map<Variant, String> chosen) {
    return HEAD
        + (Variant.MATRIX.is("rounded", chosen) ? ROUNDED_YEAR : SEASONS)
        + (Variant.START.is("high", chosen)
            ? "init H = 200, J2 = 79, NB = 19, MB = 26\n"
            : "init H = 105, J2 = 49, NB = 10, MB = 16\n")
        + "output adults = NB + MB\n";
  }
}
