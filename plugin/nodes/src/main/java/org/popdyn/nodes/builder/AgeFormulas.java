package org.popdyn.nodes.builder;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.builder.AgeSettings.BIRTH;
import static org.popdyn.nodes.builder.AgeSettings.DEATH;
import static org.popdyn.nodes.builder.AgeSettings.INITIAL;
import static org.popdyn.nodes.builder.AgeSettings.PARAMETERS;
import static org.popdyn.nodes.builder.AgeSettings.WEIGHT;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.age.linear.Schedule;
import org.popdyn.engine.age.linear.Weight;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.evaluate.Query;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Diagnostic;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.ModelTextException;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.demography.Pulse;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** The formulas that a user types for an age model, with each fault traced to its setting. */
final class AgeFormulas {
  private static final int SAMPLES = 200;
  private static final double IMMORTAL_CHECKED = 256;

  /** The names that the model's text may have, whatever the settings. */
  private static final Set<String> TAKEN =
      Set.of(
          "age t time n W N B K threshold crowding fertility_at_K deaths_at_K fertility mortality daughters birth_rate death_rate weight last_age fertile_from fertile_to weighted_from weighted_to N0 t_start"
              .split(" "));

  /** How the lines begin that hold a formula, or that use it. */
  private static final Map<String, Setting<String>> LINES =
      Map.of(
          "let birth_rate = ", BIRTH,
          "birth n", BIRTH,
          "let death_rate = ", DEATH,
          "death n", DEATH,
          "let weight = ", WEIGHT,
          "size W", WEIGHT,
          "init n = ", INITIAL);

  private AgeFormulas() {}

  /** A formula that, in model text, can be nothing but one expression. */
  static String typed(Setting<String> setting, Settings settings) {
    String text = settings.get(setting).strip();
    List<Query> parts = BadSettingException.blame(setting, () -> Query.list(text));
    if (parts.size() != 1 || !parts.get(0).column().equals(text)) {
      throw new BadSettingException(
          setting,
          "Give one number or formula, on one line and without a name before it, such as: "
              + setting.defaultValue());
    }
    return text;
  }

  static List<Parameter> parameters(Settings settings) {
    Map<String, Double> values = ParameterValues.typedIn(PARAMETERS, settings);
    for (String name : values.keySet()) {
      if (TAKEN.contains(name) || name.isEmpty()) {
        throw new BadSettingException(
            PARAMETERS,
            Names.quote(name) + " already has a meaning in this model. Choose another name.");
      }
    }
    return values.entrySet().stream()
        .map(each -> Parameter.of(Spelling.of(each.getKey()), each.getValue()))
        .toList();
  }

  /** Checks the text that the formulas went into. */
  static Equations parse(String text) {
    try {
      return Equations.parse(text);
    } catch (ModelTextException faults) {
      Diagnostic first = faults.diagnostics().get(0);
      String line = text.lines().toList().get(first.span().line() - 1);
      String head =
          LINES.keySet().stream().filter(line::startsWith).findAny().orElseThrow(() -> faults);
      int place = first.span().column() - head.length();
      String cause =
          first
              .cause()
              .replaceFirst(
                  " Define it, as in: .*",
                  " Give its value under " + Names.quote(PARAMETERS.label()) + " (parameters).");
      throw new BadSettingException(
          requireNonNull(LINES.get(head)),
          (head.endsWith("= ") && place > 0 ? "At character " + place : "In this formula")
              + ", "
              + cause);
    }
  }

  /**
   * Refuses a formula that is negative or undefined at the start, at any of some ages in a range.
   * It is quick enough for a dialog, but sees only the beginning of a range without an end.
   */
  static void requireSound(
      Setting<String> setting, Term term, Equations model, double from, double to) {
    for (int i = 0; i < SAMPLES && !term.usesState(); i++) {
      double age = from + (Double.isFinite(to) ? to - from : 1) * (i + 0.5) / SAMPLES;
      double value = valueAt(term, model, age);
      if (!(value >= 0)) {
        throw new BadSettingException(
            setting,
            "At age "
                + Numbers.brief(age)
                + (value < 0
                    ? " it is "
                        + Numbers.brief(value)
                        + ", but it cannot be negative. To let it end at 0, write max(0, ...)."
                    : " it is not a number. Look for the log or root of a negative number."));
      }
    }
  }

  /** Refuses a rate that is negative at the start, at any age that is reached. */
  static void requireSoundForLife(Equations model, Monitor monitor) {
    AgeStructure.Population own = model.ages().populations().get(0);
    FrozenRates rates = new FrozenRates(model, Point.DEFAULT);
    if (readsSize(model, "death_rate")) {
      return;
    }
    Term death = rates.of(own.death());
    // Where nobody dies, the search for the end of life would not end either.
    double last = death.is(0) ? Math.min(rates.lastAge(0), IMMORTAL_CHECKED) : rates.lastAge(0);
    requireSound(DEATH, new Schedule(death, Weight.ONE, last, new Pulse(monitor)));
    if (!readsSize(model, "birth_rate")) {
      Weight births = Weight.births(rates.of(own.birth()));
      requireSound(BIRTH, new Schedule(death, births, last, new Pulse(monitor)));
    }
  }

  private static boolean readsSize(Equations model, String rate) {
    return requireNonNull(model.meanings().get(rate)).usesState();
  }

  /** A rate that is only too rough for these integrals may still suit the solver. */
  private static void requireSound(Setting<String> setting, Schedule schedule) {
    if (Double.isNaN(schedule.beyond(0, 0).sum()) && schedule.fault().contains("is negative")) {
      throw new BadSettingException(
          setting,
          "By this formula "
              + schedule.fault()
              + ". To let it end at 0, write max(0, ...), or give a last age.");
    }
  }

  /** The value of a rate at an age, at the start and in a sparse population. */
  static double valueAt(Term term, Equations model, double age) {
    double[] parameters = model.parameterValues();
    return new Evaluator(
            input ->
                switch (input.op()) {
                  case PARAMETER -> parameters[input.index()];
                  case TIME -> Start.timeOf(model);
                  case VARIABLE -> age;
                  default -> 0;
                })
        .value(term);
  }
}
