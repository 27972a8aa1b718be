package org.popdyn.nodes.sensitivity;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.measure.Measure;
import org.popdyn.engine.sensitivity.Factors;
import org.popdyn.engine.sensitivity.Study;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;

/** The settings of Sensitivity Analysis, other than those of the quantity. */
final class SensitivitySettings {
  static final String LOCAL = "local";
  static final String MORRIS = "morris";
  static final String SOBOL = "sobol";
  static final String REPLACE = "replace";
  static final String OMIT = "omit";
  private static final String FIT = "fit";

  static final Setting<String> METHOD =
      Setting.of(
          "method",
          "Method",
          Choice.of(
              new Choice.Option(LOCAL, "Local sensitivities and elasticities"),
              new Choice.Option(MORRIS, "Morris screening"),
              new Choice.Option(SOBOL, "Sobol indices")),
          LOCAL);
  static final Setting<String> SOURCE =
      Setting.of(
              "source",
              "Parameters vary",
              Choice.of(
                  new Choice.Option("ranges", "Over ranges or distributions"),
                  new Choice.Option(FIT, "As the model's fit allows")),
              "ranges")
          .when(SensitivitySettings::isGlobal);
  static final Setting<List<String>> PARAMETERS =
      Setting.of("parameters", "Parameters to vary", new NameList("all; or as in: r, K=50:150"))
          .when(settings -> !isFromFit(settings))
          .offering(Picks.several(Known::parameters));
  static final Setting<Double> SPREAD =
      Setting.of("spread", "Default range (share either way)", new Decimal(1e-4, 1), 0.1)
          .when(settings -> isGlobal(settings) && !isFromFit(settings));
  static final Setting<Integer> TRAJECTORIES =
      Setting.of("trajectories", "Trajectories", new WholeNumber(2, 1_000_000), 50)
          .when(settings -> uses(MORRIS, settings));
  static final Setting<Integer> LEVELS =
      Setting.of("levels", "Levels of the grid", new WholeNumber(2, 1000), 4)
          .when(settings -> uses(MORRIS, settings))
          .asAdvanced();
  static final Setting<Integer> SAMPLES =
      Setting.of("samples", "Base samples", new WholeNumber(32, 1 << 22), 1024)
          .when(settings -> uses(SOBOL, settings));
  static final Setting<String> FAILED =
      Setting.of(
              "failed",
              "Samples that fail",
              Choice.of(
                  new Choice.Option("stop", "End the run"),
                  new Choice.Option(REPLACE, "Count as a given value"),
                  new Choice.Option(OMIT, "Are left out, which biases the results")),
              "stop")
          .when(SensitivitySettings::isGlobal);
  static final Setting<Double> FAILED_VALUE =
      Setting.of("failed-value", "Value of a sample that fails", Decimal.ANY, 0.0)
          .when(settings -> settings.get(FAILED).equals(REPLACE));
  static final Setting<Double> CONFIDENCE =
      Setting.of("confidence", "Confidence level", new Decimal(0.5, 0.999), 0.95)
          .when(SensitivitySettings::isGlobal)
          .asAdvanced();
  static final Setting<Integer> SEED =
      Setting.of("seed", "Random seed", new WholeNumber(0, Integer.MAX_VALUE), 1)
          .when(SensitivitySettings::isGlobal)
          .asAdvanced();

  static final List<Setting<?>> ALL =
      List.of(
          METHOD,
          SOURCE,
          PARAMETERS,
          SPREAD,
          TRAJECTORIES,
          LEVELS,
          SAMPLES,
          FAILED,
          FAILED_VALUE,
          CONFIDENCE,
          SEED);

  private SensitivitySettings() {}

  static boolean uses(String method, Settings settings) {
    return settings.get(METHOD).equals(method);
  }

  static boolean isGlobal(Settings settings) {
    return !uses(LOCAL, settings);
  }

  static boolean isFromFit(Settings settings) {
    return settings.get(SOURCE).equals(FIT);
  }

  /** Refuses what is wrong whatever the model is. */
  static void check(Settings settings, boolean hasTable) {
    if (settings.get(LEVELS) % 2 != 0) {
      throw new BadSettingException(
          LEVELS, "The number must be even, as a step spans half the grid.");
    }
    if (hasTable && isFromFit(settings)) {
      throw new BadSettingException(
          SOURCE, "There is a table of ranges too. Choose the ranges, or leave the table out.");
    }
  }

  static Study study(Settings settings, Measure measure, Factors factors, int threads) {
    String failed = settings.get(FAILED);
    return new Study(
        measure,
        factors,
        settings.get(uses(MORRIS, settings) ? TRAJECTORIES : SAMPLES),
        settings.get(SEED),
        settings.get(CONFIDENCE),
        failed.equals(REPLACE)
            ? OptionalDouble.of(settings.get(FAILED_VALUE))
            : OptionalDouble.empty(),
        failed.equals(OMIT),
        threads);
  }
}
