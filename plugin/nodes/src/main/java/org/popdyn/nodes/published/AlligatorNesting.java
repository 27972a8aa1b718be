package org.popdyn.nodes.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.biology.AgeClass;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Nesting;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Protection;
import org.popdyn.nodes.biology.Ranges;
import org.popdyn.nodes.biology.Regions;

/** The American alligator in age classes, after Plummer et al. (2007). */
enum AlligatorNesting {
  ONE_DELAY("1delay", "juveniles and adults in three nesting regions"),
  PROTECTION("1delay-protection", "juveniles and adults, with protection of the juveniles"),
  DROUGHT("1delay-drought", "juveniles and adults, with a drought"),
  SLOW_FLOODS("1delay-flood-slow", "juveniles and adults, with slow floods"),
  FAST_FLOODS("1delay-flood-fast", "juveniles and adults, with fast floods"),
  TWO_DELAYS("2delay", "three age classes"),
  THREE_DELAYS("3delay", "four age classes"),
  FIVE_DELAYS("5delay", "six age classes");

  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final String IN_CAPACITIES =
      "Time is in years, and numbers are in units of the capacity of region 1.";
  private static final String IN_HEADS =
      "Time is in years, and numbers are head counts. The paper gives neither k2, k3 nor the history"
          + " of this scenario; they are chosen to match its basic model.";
  private static final String MISPRINTS =
      "Departs from print: signs and delayed terms in the paper's equations are corrected.";

  private final String suffix;
  private final String title;

  AlligatorNesting(String suffix, String title) {
    this.suffix = suffix;
    this.title = title;
  }

  PublishedModel model() {
    return new PublishedModel(
        "alligator-" + suffix, "Alligator: " + title, Set.of(Variant.INIT), this::text);
  }

  private String text(Map<Variant, String> chosen) {
    boolean consistent = Variant.startsConsistently(chosen);
    return Lines.comments(
            "American alligator with temperature-dependent sex, after Plummer et al. (2007).",
            units(),
            departure())
        + new Nesting(null, classes(), List.of(), regions(), protection(), consistent)
            .text(this == ONE_DELAY ? Ranges.lenient() : Ranges.strict());
  }

  private String units() {
    return switch (this) {
      case PROTECTION ->
          "Time is in the paper's units of 1 / 0.826 years, and numbers are in units of the capacity"
              + " of region 1. The adults' death rate is chosen to match the basic model.";
      case DROUGHT, SLOW_FLOODS, FAST_FLOODS -> IN_HEADS;
      default -> IN_CAPACITIES;
    };
  }

  private String departure() {
    return switch (this) {
      case PROTECTION ->
          MISPRINTS
              + " Survival to maturity has no factor b. The death rate 0.112 is that of the paper's"
              + " text; its program has 0.242.";
      case TWO_DELAYS ->
          "Departs from print: the paper's program sends the wrong females to region 2, drops a"
              + " factor 1/2, and lets males of region 3 mature with the wrong survival.";
      case THREE_DELAYS ->
          "Departs from print: the paper's program sends the wrong females to region 2 and drops a"
              + " factor 1/2. The sex ratio at equilibrium is 0.1243, not 0.35. With the printed"
              + " start, surplus animals linger for millennia in the class whose death rate is 0.001.";
      case FIVE_DELAYS ->
          "Departs from print: the paper's program has a k3 ten times as large (0.759494). The sex"
              + " ratio at equilibrium is 0.1239, not 0.25. With the printed start, surplus animals"
              + " linger for millennia in the classes whose death rate is 0.001.";
      default -> MISPRINTS;
    };
  }

  private List<AgeClass> classes() {
    return switch (this) {
      case TWO_DELAYS ->
          numbered(
              new Row(8, 0.14, 0, "10 10 10 10"),
              new Row(11, 0.11, 0.286, "10 7 4 4"),
              new Row(OPEN, 0.0695, 0.844, "5 3 1 1"));
      case THREE_DELAYS ->
          numbered(
              new Row(8, 0.245, 0, "10 10 10 10"),
              new Row(11, 0.151, 0.286, "10 7 4 4"),
              new Row(31, 0.001, 0.844, "2.5 1.5 1 1"),
              new Row(OPEN, 0.139, 0.844, "2.5 1.5 1 1"));
      case FIVE_DELAYS ->
          numbered(
              new Row(1, 0.9, 0, "5 5 5 5"),
              new Row(8, 0.151, 0, "5 5 5 5"),
              new Row(11, 0.151, 0.286, "5 3.5 2 2"),
              new Row(12, 0.001, 0.286, "5 3.5 2 2"),
              new Row(31, 0.001, 0.844, "2.5 1.5 1 1"),
              new Row(OPEN, 0.139, 0.844, "2.5 1.5 1 1"));
      case PROTECTION -> juvenilesAndAdults(8.26, 0.112, 1, "0.0928 / 0.826");
      default -> juvenilesAndAdults(10, 0.2, 0.826, "0.0928");
    };
  }

  private Regions regions() {
    List<String> heads = List.of("500", "7500 / 79", "3000 / 79");
    return switch (this) {
      case DROUGHT -> new Regions(heads, new Regions.Drought(Parameter.of("t0", 100), "100"), null);
      case SLOW_FLOODS -> new Regions(heads, null, waves(0.1));
      case FAST_FLOODS -> new Regions(heads, null, waves(1));
      default -> new Regions(List.of("1", "15 / 79", "6 / 79"), null, null);
    };
  }

  private @Nullable Protection protection() {
    return this == PROTECTION
        ? new Protection(Parameter.of("t0", 100), null, Map.of(0, Parameter.of("dj2", 0.012)))
        : null;
  }

  private static Regions.Waves waves(double omega) {
    return new Regions.Waves(
        Parameter.of("t0", 50), "250", List.of(Parameter.of("omega", omega)), false);
  }

  private static List<AgeClass> juvenilesAndAdults(
      double maturity, double juvenileDeath, double fertility, String adultDeath) {
    return List.of(
        AgeClass.juveniles(maturity, juvenileDeath, List.of("10", "10", "10", "10")),
        AgeClass.adults(fertility, adultDeath, List.of("15", "10", "5", "5")));
  }

  private static List<AgeClass> numbered(Row... rows) {
    List<AgeClass> classes = new ArrayList<>();
    for (Row row : rows) {
      List<String> history = List.of(row.history().split(" "));
      classes.add(
          AgeClass.numbered(classes.size(), row.end(), row.death(), row.fertility(), history));
    }
    return classes;
  }

  private record Row(double end, double death, double fertility, String history) {}
}
