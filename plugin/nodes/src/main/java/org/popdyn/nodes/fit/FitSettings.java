package org.popdyn.nodes.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.fit.Fit;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Threads;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.series.TimeCells;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.ModelNames;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.time.Moment;

/** The settings of Fit to Data. */
final class FitSettings {
  private static final String SQUARES = "least-squares";
  private static final String POISSON = "poisson";
  private static final String LOG = "log";
  private static final String BOOTSTRAP = "bootstrap";
  private static final String ONE_STEP = "one-step";

  static final Port DATA = Port.table("data");

  static final Setting<List<String>> ESTIMATE = Setting.of("estimate", "Estimate", estimable(""));
  static final Setting<Map<String, String>> COLUMNS =
      Setting.of(
          "columns",
          "Observed columns",
          new ColumnMatches(
              DATA, inputs -> ofModel(inputs, FitSettings::observable), "matched by name"));
  static final Setting<String> TIME =
      Setting.of("time-column", "Time column", new ColumnName(DATA, false, "time, year or date"));
  static final Setting<String> LIKELIHOOD =
      Setting.of(
          "likelihood",
          "Errors",
          Choice.of(
              new Option(SQUARES, "Normal: least squares"),
              new Option(POISSON, "Poisson counts"),
              new Option("negative-binomial", "Negative binomial counts")),
          SQUARES);
  static final Setting<String> SCALE =
      Setting.of(
              "scale",
              "Scale",
              Choice.of(
                  new Option("linear", "Linear: errors of one size"),
                  new Option(LOG, "Logarithmic: errors in proportion"),
                  new Option("sqrt", "Square root: between the two")),
              "linear")
          .when(settings -> settings.get(LIKELIHOOD).equals(SQUARES));
  static final Setting<Double> OFFSET =
      Setting.of("offset", "Add before taking logarithms", Decimal.NOT_NEGATIVE, 0.0)
          .when(settings -> settings.get(SCALE).equals(LOG));
  static final Setting<String> METHOD =
      Setting.of(
          "method",
          "Predict",
          Choice.of(
              new Option("trajectory", "The whole trajectory from the start"),
              new Option(ONE_STEP, "Each observation from the one before")),
          "trajectory");
  static final Setting<String> START =
      Setting.of(
          "start",
          "Start",
          Choice.of(
              new Option("model", "At the model's start, with its values"),
              new Option("data", "At the first observation, with values estimated from there"),
              new Option("exact", "At the first observation, taken as exact")),
          "model");
  static final Setting<String> GROUP =
      Setting.of("group-column", "Group column", new ColumnName(DATA, false, "group, or none"));
  static final Setting<String> RESTART =
      Setting.of(
          "restart",
          "The fitted model starts",
          Choice.of(
              new Option("no", "Where the fit starts"),
              new Option("observed", "At the last observation, as observed"),
              new Option("fitted", "At the last observation, as fitted")),
          "no");

  static final Setting<Map<String, Double>> LOWER = bounds("lower", "Lower bound");
  static final Setting<Map<String, Double>> UPPER = bounds("upper", "Upper bound");
  static final Setting<List<String>> SEPARATE =
      Setting.of("separate", "Estimate for each group", estimable("the groups share all"))
          .asAdvanced();
  static final Setting<Map<String, String>> KNOWN =
      Setting.of(
              "known",
              "Parameters given by columns",
              new ColumnMatches(DATA, inputs -> ofModel(inputs, FitSettings::parameters), "none"))
          .asAdvanced();
  static final Setting<String> MODEL_GROUP =
      Setting.of("model-group", "Group of the fitted model", new Text("the first"))
          .asAdvanced()
          .offering(Picks.one(known -> known.values(GROUP, "group")));
  static final Setting<List<String>> ONLY =
      Setting.of(
              "only",
              "Fit only",
              new ModelNames(FitSettings::observable, "state or output", "all that are observed"))
          .asAdvanced();
  static final Setting<String> WEIGHT =
      Setting.of("weight-column", "Weight column", new ColumnName(DATA, true, "none")).asAdvanced();
  static final Setting<Boolean> OWN_SCATTER =
      Setting.of("own-scatter", "Each variable has its own scatter", new Flag(), false)
          .when(settings -> !settings.get(LIKELIHOOD).equals(POISSON))
          .asAdvanced();
  static final Setting<Optional<Moment>> FROM =
      Setting.of("from", "Use observations from", new OptionalMoment("the first")).asAdvanced();
  static final Setting<Optional<Moment>> TO =
      Setting.of("to", "Use observations up to", new OptionalMoment("the last")).asAdvanced();
  static final Setting<Double> SKIP =
      Setting.of("skip", "Time to run in before fitting", Decimal.NOT_NEGATIVE, 0.0).asAdvanced();
  static final Setting<Double> TIME_UNIT =
      Setting.of("time-unit", "Length of the model's time unit", Decimal.POSITIVE, 1.0)
          .asAdvanced();
  static final TimeCells TIME_CELLS = TimeCells.of(DATA, "Data");
  static final Setting<Optional<Moment>> FORECAST =
      Setting.of("forecast-to", "Predict up to", new OptionalMoment("the last observation"))
          .when(settings -> !isOneStep(settings))
          .asAdvanced();
  static final Setting<String> INTERVALS =
      Setting.of(
              "intervals",
              "Intervals",
              Choice.of(
                  new Option("profile", "Profile likelihood"),
                  new Option(BOOTSTRAP, "Bootstrap"),
                  new Option("standard-errors", "Standard errors: quick and rough")),
              "profile")
          .asAdvanced();
  static final Setting<Integer> REPLICATES =
      Setting.of("replicates", "Bootstrap samples", new WholeNumber(100, 100_000), 1000)
          .when(settings -> settings.get(INTERVALS).equals(BOOTSTRAP))
          .asAdvanced();
  static final Setting<Double> CONFIDENCE =
      Setting.of("confidence", "Confidence level", new Decimal(0.5, 0.999), 0.95).asAdvanced();
  static final Setting<Integer> STARTS =
      Setting.of("starts", "Starting points", new WholeNumber(1, 10_000), 16).asAdvanced();
  static final Setting<Integer> ITERATIONS =
      Setting.of("iterations", "Most steps of a search", new WholeNumber(1, 100_000), 200)
          .asAdvanced();
  static final Setting<Integer> SEED =
      Setting.of("seed", "Random seed", new WholeNumber(0, Integer.MAX_VALUE), 1).asAdvanced();
  static final Setting<OptionalDouble> TOLERANCE =
      Setting.of(
              "tolerance",
              "Tolerance",
              new OptionalDecimal(new Decimal(1e-13, 1e-4), "1e-9, or 1e-7 with continuous age"))
          .asAdvanced();

  static final List<Setting<?>> ALL =
      List.of(
          ESTIMATE,
          COLUMNS,
          TIME,
          LIKELIHOOD,
          SCALE,
          OFFSET,
          METHOD,
          START,
          GROUP,
          RESTART,
          Overrides.SET.asAdvanced(),
          Overrides.INITIAL.asAdvanced(),
          LOWER,
          UPPER,
          SEPARATE,
          KNOWN,
          MODEL_GROUP,
          ONLY,
          WEIGHT,
          OWN_SCATTER,
          FROM,
          TO,
          SKIP,
          TIME_UNIT,
          TIME_CELLS.dateOrder(),
          FORECAST,
          INTERVALS,
          REPLICATES,
          CONFIDENCE,
          STARTS,
          ITERATIONS,
          SEED,
          TOLERANCE,
          Subject.MATRIX,
          Threads.SETTING);

  private FitSettings() {}

  /** Refuses a span of observations that is the wrong way round. */
  static void checkSpan(Settings settings) {
    Moment from = settings.get(FROM).orElse(null);
    Moment to = settings.get(TO).orElse(null);
    if (from != null
        && to != null
        && from.getClass() == to.getClass()
        && from.on(Clock.YEARS) > to.on(Clock.YEARS)) {
      throw new BadSettingException(
          TO, "This lies before the first time to use, " + from.text() + ".");
    }
  }

  private static ModelNames estimable(String hint) {
    return new ModelNames(FitSettings::estimable, "parameter or state", hint);
  }

  /** The parameters and the states, or null while they are unknown. */
  static @Nullable List<String> estimable(ModelSpec model) {
    List<String> parameters = parameters(model);
    List<String> states = model.states();
    return parameters == null || states == null
        ? null
        : Stream.concat(parameters.stream(), states.stream()).toList();
  }

  static @Nullable List<String> parameters(ModelSpec model) {
    return CellParameters.mayBeNumeric(model) ? null : List.copyOf(model.parameters().keySet());
  }

  /** The states and the outputs, or null while they are unknown. */
  static @Nullable List<String> observable(ModelSpec model) {
    List<String> states = model.states();
    return states == null
        ? null
        : Stream.concat(states.stream(), model.outputs().stream()).toList();
  }

  private static @Nullable List<String> ofModel(
      Specs inputs, Function<ModelSpec, @Nullable List<String>> names) {
    ModelSpec model = inputs.model(Port.MODEL);
    return model == null ? null : names.apply(model);
  }

  private static Setting<Map<String, Double>> bounds(String key, String bound) {
    return Setting.of(key, bound + "s", new ParameterValues(FitSettings::guesses, bound))
        .asAdvanced();
  }

  /** What is estimated, or as yet every parameter, each with its present value if that is known. */
  private static Map<String, Double> guesses(Settings settings, Specs inputs) {
    ModelSpec model = inputs.model(Port.MODEL);
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> chosen = settings.get(ESTIMATE);
    for (String name : chosen.isEmpty() && model != null ? model.parameters().keySet() : chosen) {
      values.put(
          name, model == null ? Double.NaN : model.parameters().getOrDefault(name, Double.NaN));
    }
    return values;
  }

  static boolean isOneStep(Settings settings) {
    return settings.get(METHOD).equals(ONE_STEP);
  }

  static boolean isFromData(Settings settings) {
    return !settings.get(START).equals(START.defaultValue());
  }

  /** Whether the starting values that the data give are estimated too. */
  static boolean estimatesStart(Settings settings) {
    return settings.get(START).equals("data") && !isOneStep(settings);
  }

  static Errors errors(Settings settings) {
    String kind = settings.applies(SCALE) ? settings.get(SCALE) : settings.get(LIKELIHOOD);
    return new Errors(
        Errors.Kind.valueOf(constant(kind)), settings.get(OFFSET), settings.get(OWN_SCATTER));
  }

  static Method method(Settings settings, Execution execution) {
    return new Method(
        settings.get(STARTS),
        settings.get(ITERATIONS),
        Method.Intervals.valueOf(constant(settings.get(INTERVALS))),
        settings.get(CONFIDENCE),
        settings.get(REPLICATES),
        settings.get(SEED),
        Threads.of(settings, execution));
  }

  static double tolerance(Settings settings, ModelKind kind) {
    return settings.get(TOLERANCE).orElse(kind == ModelKind.AGE ? 1e-7 : 1e-9);
  }

  static Fit.Beginning beginning(Settings settings) {
    return switch (settings.get(RESTART)) {
      case "observed" -> Fit.Beginning.LAST_OBSERVED;
      case "fitted" -> Fit.Beginning.LAST_FITTED;
      default -> Fit.Beginning.AS_FITTED;
    };
  }

  private static String constant(String option) {
    return option.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  /** A setting as a message names it. */
  static String named(Setting<?> setting) {
    return Names.quote(setting.label()) + " (" + setting.key() + ")";
  }
}
