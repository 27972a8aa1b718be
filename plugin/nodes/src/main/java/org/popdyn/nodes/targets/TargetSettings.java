package org.popdyn.nodes.targets;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.nodes.measure.MeasureSettings;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.ParameterName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;

/** The settings of Solve for Target, other than those of the quantity. */
final class TargetSettings {
  static final String SMALLEST = "smallest";
  static final String LARGEST = "largest";
  static final String STOP = "stop";

  private static final Decimal END = new Decimal(-1e100, 1e100);

  static final Setting<OptionalDouble> TARGET =
      Setting.of(
          "target",
          "Target",
          new OptionalDecimal(Decimal.ANY, "a value or threshold; 1 for lambda"));
  static final Setting<String> PARAMETER =
      Setting.of(
          "parameter", "Parameter to solve for", new ParameterName("the management action"), "");
  static final Setting<OptionalDouble> FROM =
      Setting.of("from", "Search from", new OptionalDecimal(END, "0"));
  static final Setting<OptionalDouble> TO =
      Setting.of("to", "Search to", new OptionalDecimal(END, "ten times its value, or further"));
  static final Setting<String> CHOOSE =
      Setting.of(
          "choose",
          "Of several solutions, set",
          Choice.of(
              new Choice.Option("nearest", "The nearest to the model's value"),
              new Choice.Option(SMALLEST, "The smallest"),
              new Choice.Option(LARGEST, "The largest")),
          "nearest");
  static final Setting<String> UNSOLVED =
      Setting.of(
              "unsolved",
              "Without a solution",
              Choice.of(
                  new Choice.Option(STOP, "End the run"),
                  new Choice.Option("warn", "Warn, and pass the model on unchanged")),
              STOP)
          .asAdvanced();
  static final Setting<Integer> POINTS =
      Setting.of("points", "Intervals of the search", new WholeNumber(4, 100_000), 48).asAdvanced();
  static final Setting<Integer> DRAWS =
      Setting.of("draws", "Most draws of the fit", new WholeNumber(0, 1_000_000), 1000)
          .asAdvanced();
  static final Setting<Double> CONFIDENCE =
      Setting.of("confidence", "Confidence level", new Decimal(0.5, 0.999), 0.95).asAdvanced();

  static final List<Setting<?>> ALL =
      List.of(TARGET, PARAMETER, FROM, TO, CHOOSE, UNSOLVED, POINTS, DRAWS, CONFIDENCE);

  private TargetSettings() {}

  /** The given target, or for growth and roots the value at which nothing changes. */
  static double target(Settings settings, ModelKind kind) {
    return settings
        .get(TARGET)
        .orElseGet(
            () ->
                switch (MeasureSettings.topic(settings)) {
                  case LAMBDA, R0 -> 1;
                  case GROWTH_RATE -> 0;
                  case LEADING_ROOT -> kind.movesInSteps() ? 1 : 0;
                  default ->
                      throw new BadSettingException(
                          TARGET, "Give the value that the quantity should take.");
                });
  }

  /** The given parameter, or else the model's only one, or the size of its only action. */
  static String parameter(Settings settings, Collection<String> all) {
    String given = settings.get(PARAMETER);
    if (!given.isEmpty()) {
      return given;
    }
    List<String> obvious = all.stream().filter(name -> all.size() == 1 || isAction(name)).toList();
    if (obvious.size() != 1) {
      throw new BadSettingException(
          PARAMETER,
          all.isEmpty()
              ? "The model has no parameters. Management Actions (manage) adds a harvest as one."
              : "Choose among " + Names.list(all) + ".");
    }
    return obvious.get(0);
  }

  /** Whether it is named as Management Actions names the size of an action. */
  static boolean isAction(String parameter) {
    return parameter.matches("(quota|harvest|release)_.+");
  }

  static void checkRange(Settings settings) {
    double from = settings.get(FROM).orElse(Double.NaN);
    double to = settings.get(TO).orElse(Double.NaN);
    if (to - from <= 1e-9 * Math.abs(to)) {
      throw new BadSettingException(TO, "The range must end above its beginning.");
    }
  }
}
