package org.popdyn.nodes.builder;

import static org.popdyn.nodes.builder.AgeSettings.DAUGHTERS;
import static org.popdyn.nodes.builder.AgeSettings.LAST_AGE;
import static org.popdyn.nodes.builder.AgeSettings.WEIGHT;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Ranges;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** Writes the text of an age model. */
final class AgeText {
  private static final String BIRTHS = "fertility * daughters * birth_rate";

  /**
   * The rates without crowding, as formulas.
   *
   * @param end the age at which they end, or infinity
   * @param notes where they come from, in sentences
   */
  record Rates(String death, String birth, double end, List<String> notes) {}

  /**
   * The density at the start.
   *
   * @param total the parameter N0, or NaN if the formula has none
   */
  record Initial(String density, double total, String note) {}

  private final Settings settings;
  private final Rates rates;
  private final double start;
  private final double lastAge;
  private final AgeWindow fertile;
  private final AgeWindow weighted;

  /** Refuses a last age or a window that the rates do not reach. */
  AgeText(Settings settings, Rates rates, double start) {
    this.settings = settings;
    this.rates = rates;
    this.start = start;
    lastAge = settings.get(LAST_AGE).orElse(rates.end());
    if (lastAge > rates.end()) {
      throw new BadSettingException(
          LAST_AGE,
          "By the table nobody lives beyond age "
              + Numbers.brief(rates.end())
              + ". Leave this empty, or make its last class open.");
    }
    fertile =
        AgeWindow.of(
            "fertile", AgeSettings.FERTILE_FROM, AgeSettings.FERTILE_TO, settings, lastAge);
    weighted =
        AgeWindow.of(
            "weighted", AgeSettings.WEIGHTED_FROM, AgeSettings.WEIGHTED_TO, settings, lastAge);
  }

  double lastAge() {
    return lastAge;
  }

  AgeWindow fertile() {
    return fertile;
  }

  AgeWindow weighted() {
    return weighted;
  }

  /** The stable age distribution of the given rates. Deaths from crowding do not change it. */
  String stableAges(AgeCrowding crowding) {
    if (!crowding.lowersSparseBirths()) {
      return "stable(n)";
    }
    return fertile.test().isEmpty()
        ? "stable(n, " + BIRTHS + ")"
        : "stable(n, if(" + fertile.test() + ", " + BIRTHS + ", 0))";
  }

  String write(AgeCrowding crowding, Initial initial) {
    Lines lines =
        new Lines()
            .comment(
                "A population with continuous age. n is its density by age, and rates are per head and unit of time.");
    parameters(lines);
    lines.blank();
    rates.notes().forEach(lines::comment);
    lines.add("let death_rate = " + rates.death()).add("let birth_rate = " + rates.birth()).blank();
    lines.add(
        "population n"
            + (settings.get(LAST_AGE).isPresent()
                ? " to age last_age"
                : Double.isFinite(lastAge) ? " to age " + Numbers.exact(lastAge) : ""));
    size(lines);
    lines
        .add("output N = total(n)", "all individuals")
        .add("output B = births(n)", "births per unit of time");
    crowding.write(lines);
    lines
        .blank()
        .add("birth n = " + BIRTHS + crowding.birthFactor() + fertile.clause())
        .add("death n = mortality * death_rate" + crowding.deathTerm())
        .blank()
        .comment(initial.note());
    Ranges ranges =
        Ranges.strict()
            .notNegative("rates", "fertility", "mortality")
            .share("a share", "daughters");
    if (!Double.isNaN(initial.total())) {
      lines.param("individuals at the start", Parameter.of("N0", initial.total()));
      ranges.notNegative("a number of individuals", "N0");
    }
    lines.add("init n = " + initial.density());
    crowding.addTo(ranges);
    fertile.addTo(ranges);
    weighted.addTo(ranges);
    if (settings.get(LAST_AGE).isPresent() && Double.isFinite(rates.end())) {
      ranges.need("last_age <= " + Numbers.exact(rates.end()), "the life table ends there");
    }
    return lines.toString() + ranges;
  }

  private void parameters(Lines lines) {
    lines
        .param(
            "multiply the rates at all ages",
            Parameter.of("fertility", 1),
            Parameter.of("mortality", 1))
        .param("female share of the offspring", Parameter.of("daughters", settings.get(DAUGHTERS)))
        .param("those of the formulas", AgeFormulas.parameters(settings))
        .param("the ages that breed", fertile.parameters())
        .param("the ages that count in W", weighted.parameters());
    settings
        .get(LAST_AGE)
        .ifPresent(age -> lines.param("nobody gets older", Parameter.of("last_age", age)));
    Parameter first = Parameter.start(start);
    lines.param("time at the start", first).add("start " + first.name());
  }

  private void size(Lines lines) {
    String weight = AgeFormulas.typed(WEIGHT, settings);
    boolean plain = weight.equals("1");
    if (!plain) {
      lines.add("let weight = " + weight);
    }
    String test =
        plain || weighted.test().isEmpty() ? weighted.test() : "(" + weighted.test() + ")";
    List<String> factors =
        Stream.of(plain ? "" : "weight", test).filter(part -> !part.isEmpty()).toList();
    lines.add(
        "size W = total(n" + (factors.isEmpty() ? "" : ", " + String.join(" * ", factors)) + ")",
        "the size that rates may depend on");
  }
}
