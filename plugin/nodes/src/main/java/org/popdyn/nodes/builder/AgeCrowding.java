package org.popdyn.nodes.builder;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.builder.AgeSettings.CAPACITY;
import static org.popdyn.nodes.builder.AgeSettings.DENSITY;
import static org.popdyn.nodes.builder.AgeSettings.DENSITY_ON;
import static org.popdyn.nodes.builder.AgeSettings.THRESHOLD;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.age.linear.StableAges;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Ranges;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/**
 * Density dependence in an age model. The given rates are those of the best conditions, where the
 * crowding is 0. At the equilibria it is 1, and there it divides fertility by R0 or adds Lotka's r
 * to the death rate. Either makes a newborn just replace itself.
 *
 * @param strength that share of fertility, or that further death rate
 */
record AgeCrowding(Settings settings, double strength) {
  /** The crowding of the settings, as yet without any effect. */
  static AgeCrowding idle(Settings settings) {
    if (AgeSettings.hasAllee(settings) && settings.get(THRESHOLD) >= settings.get(CAPACITY)) {
      throw new BadSettingException(
          THRESHOLD,
          "It must be below the carrying capacity, " + Numbers.brief(settings.get(CAPACITY)) + ".");
    }
    return new AgeCrowding(settings, settings.get(DENSITY_ON).equals("fertility") ? 1 : 0);
  }

  /** The crowding that gives the equilibria to a model that was written with the idle one. */
  AgeCrowding fittedTo(Equations model, Monitor monitor) {
    if (!AgeSettings.isCrowded(settings)) {
      return this;
    }
    List<Term> rates =
        Stream.of("birth_rate", "death_rate")
            .map(name -> requireNonNull(model.meanings().get(name)))
            .toList();
    if (rates.stream().anyMatch(Term::usesState)) {
      throw new BadSettingException(
          DENSITY,
          "A formula for a rate already depends on the population's size. Use that or this, not both.");
    }
    if (StableAges.changesWithTime(model, 0)) {
      monitor.warn(
          "The rates change with time, so the equilibria are those of the rates at the start, with the mean of any seasons. The population will not stay at the carrying capacity.");
    }
    Demography best =
        BadSettingException.blame(
            DENSITY, () -> StableAges.demography(model, 0, () -> monitor.progress(0)));
    double offspring = known(best.netReproductiveRate());
    if (!(offspring > 1)) {
      throw new BadSettingException(
          DENSITY,
          "Without crowding a newborn has "
              + Numbers.brief(offspring)
              + " offspring in its life (R0), so the population never grows and has no carrying capacity. Give the rates of the best conditions, with R0 above 1.");
    }
    return new AgeCrowding(settings, onFertility() ? 1 / offspring : known(best.growthRate()));
  }

  /** Whether a sparse population has another birth rate than the given one. */
  boolean lowersSparseBirths() {
    return AgeSettings.hasAllee(settings) && onFertility();
  }

  void write(Lines lines) {
    if (!AgeSettings.isCrowded(settings)) {
      return;
    }
    lines
        .blank()
        .param("carrying capacity, in units of W", Parameter.of("K", settings.get(CAPACITY)));
    if (AgeSettings.hasAllee(settings)) {
      lines
          .param(
              "Allee threshold: a smaller population shrinks",
              Parameter.of("threshold", settings.get(THRESHOLD)))
          .comment("Crowding is 1 at the threshold and at K, and 0 halfway between them.")
          .add("let crowding = ((2 * W - K - threshold) / (K - threshold))^2");
    } else {
      lines.add("let crowding = W / K");
    }
    lines
        .comment(
            (onFertility() ? "1 / R0" : "Lotka's r")
                + " of the rates as they were built, so that growth ends where crowding is 1. It does not follow other rates or a harvest: these move the equilibrium.")
        .add("param " + name() + " = " + Numbers.exact(strength));
  }

  /** What the birth rate is multiplied by, with its sign. */
  String birthFactor() {
    if (!AgeSettings.isCrowded(settings) || !onFertility()) {
      return "";
    }
    return AgeSettings.hasAllee(settings)
        ? " * fertility_at_K^crowding"
        : " * max(0, 1 - (1 - fertility_at_K) * crowding)";
  }

  /** What is added to the death rate, with its sign. */
  String deathTerm() {
    return onFertility() ? "" : " + deaths_at_K * crowding";
  }

  void addTo(Ranges ranges) {
    if (AgeSettings.hasAllee(settings)) {
      ranges.need("threshold >= 0 and threshold < K", "the threshold must lie below the capacity");
    } else if (AgeSettings.isCrowded(settings)) {
      ranges.positive("the capacity", "K");
    }
    if (AgeSettings.isCrowded(settings)) {
      ranges.notNegative("a rate", name());
    }
  }

  private boolean onFertility() {
    return settings.get(DENSITY_ON).equals("fertility");
  }

  private String name() {
    return onFertility() ? "fertility_at_K" : "deaths_at_K";
  }

  private static double known(Quantity quantity) {
    if (!quantity.isDefined()) {
      throw new BadSettingException(
          DENSITY, "No carrying capacity can be set, because " + quantity.reason() + ".");
    }
    return quantity.value();
  }
}
