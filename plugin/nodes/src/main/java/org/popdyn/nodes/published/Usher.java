package org.popdyn.nodes.published;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.popdyn.nodes.biology.Ranges;

/** The scaled Usher models of Luedeker (2007), with any number of stages. */
enum Usher {
  FECUNDITY(
      "usher-fecundity",
      "Usher: crowding lowers fecundity",
      "Only adults breed, and crowding lowers their fecundity.",
      "# Departs from print: at equilibrium each younger stage holds c * s + s - 1.\n",
      """
      survive {A} -> {A} = s
      breed {A} -> M0 = c * s / (1 + {A})
      """),
  SURVIVAL(
      "usher-survival",
      "Usher: crowding lowers survival",
      "Only adults breed, and crowding lowers their survival, which breeding needs too.",
      "# Departs from print: the fecundity is c * s, not c, which gives the stated threshold.\n",
      """
      survive {A} -> {A} = s / (1 + {A})
      breed {A} -> M0 = c * s / (1 + {A})
      """),
  TWO_ADULT(
      "usher-two-adult",
      "Usher: two breeding stages",
      "The last two stages breed, and the adults crowd both.",
      "",
      """
      survive {A} -> {A} = s
      breed {S} -> M0 = c / (1 + u * {A})
      breed {A} -> M0 = g * c * s / (1 + d * {A})
      """);

  private static final String HEAD =
      """
      # A density-dependent Usher model, after Luedeker (2007). {A} are the adults.
      # {summary}
      # Numbers are scaled: each stage counts those that will live to be adults, in units of the
      # adults that halve a crowded rate. So all of a younger stage move on to the next.
      """;

  private static final String PARAMETERS =
      """
      param c = 2                     # offspring that live to be adults, per breeder without crowding
      param s = 0.5                   # survival of adults
      """;

  private static final String TWO_ADULT_PARAMETERS =
      """
      param g = 1                     # fecundity of {A} relative to that of {S}
      param u = 1, d = 1              # strength of crowding on the fecundity of {S} and of {A}
      """;

  private static final int PER_LINE = 10;

  private final String id;
  private final String title;
  private final String summary;
  private final String departure;
  private final String adults;

  Usher(String id, String title, String summary, String departure, String adults) {
    this.id = id;
    this.title = title;
    this.summary = summary;
    this.departure = departure;
    this.adults = adults;
  }

  PublishedModel model() {
    return new PublishedModel(
        id,
        title,
        Set.of(Variant.N),
        chosen -> text(Integer.parseInt(requireNonNull(chosen.get(Variant.N)))));
  }

  private String text(int stages) {
    Ranges ranges = Ranges.strict().notNegative("rates", "c", "s");
    if (this == TWO_ADULT) {
      ranges.notNegative("fecundity and crowding", "g", "u", "d");
    }
    String text =
        HEAD
            + departure
            + list("stages ", stages, i -> "M" + i)
            + PARAMETERS
            + (this == TWO_ADULT ? TWO_ADULT_PARAMETERS : "")
            + "\n"
            + IntStream.range(1, stages)
                .mapToObj(i -> "survive M" + (i - 1) + " -> M" + i + " = 1\n")
                .collect(joining())
            + adults
            + "\n"
            + list("init ", stages, i -> "M" + i + " = 10")
            + ranges.expect("s <= 1", "survival cannot be above 1");
    return text.replace("{summary}", summary)
        .replace("{A}", "M" + (stages - 1))
        .replace("{S}", "M" + (stages - 2));
  }

  /** A statement with an item for each stage. A line that ends in a comma continues. */
  private static String list(String keyword, int stages, IntFunction<String> item) {
    return IntStream.range(0, stages)
        .mapToObj(i -> (i == 0 ? "" : i % PER_LINE == 0 ? ",\n    " : ", ") + item.apply(i))
        .collect(joining("", keyword, "\n"));
  }
}
