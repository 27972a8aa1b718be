package org.popdyn.nodes.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.Search;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.stability.Guesses;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.time.Moment;

/** Periodic Orbit: the cycle of any kind of model, and what becomes of disturbances of it. */
public final class PeriodicOrbitNode implements Node {
  private static final Decimal SPAN = new Decimal(1e-9, 1e9);
  private static final Setting<OptionalDouble> PERIOD =
      Setting.of(
          "period",
          "Period of the forcing",
          new OptionalDecimal(SPAN, "only for seasons or regular events"));
  private static final Setting<OptionalDouble> GUESSED_PERIOD =
      Setting.of(
          "guessed-period",
          "Guessed period",
          new OptionalDecimal(SPAN, "only to find an unstable cycle"));
  private static final Setting<Optional<Moment>> PHASE =
      Setting.of("phase", "Begin the period at", new OptionalMoment("when the forcing begins"))
          .asAdvanced();
  private static final Setting<Integer> MULTIPLIERS =
      Setting.of(
              "multipliers",
              "Multipliers to list",
              new WholeNumber(1, 100),
              Search.USUAL_MULTIPLIERS)
          .asAdvanced();

  private static final Definition DEFINITION =
      new Definition(
          "periodic-orbit",
          "Periodic Orbit",
          "PeriodicOrbitNodeFactory",
          List.of(Port.MODEL, Guesses.PORT),
          List.of(OrbitTables.SUMMARY, OrbitTables.MULTIPLIERS, OrbitTables.ORBIT),
          List.of(
              PERIOD,
              Overrides.SET,
              Overrides.INITIAL,
              GUESSED_PERIOD,
              PHASE,
              MULTIPLIERS,
              Subject.MATRIX));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    Subject.check(settings, model);
    phase(settings, model.clock());
    Specs known =
        Specs.NONE
            .with(OrbitTables.SUMMARY, OrbitTables.SUMMARY_SPEC)
            .with(OrbitTables.MULTIPLIERS, OrbitTables.MULTIPLIERS_SPEC);
    List<String> columns = Subject.columns(model);
    return columns == null ? known : known.with(OrbitTables.ORBIT, OrbitTables.orbitSpec(columns));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model model = Subject.model(settings, execution);
    List<String> columns = Objects.requireNonNull(Subject.columns(ModelSpec.of(model)));
    List<double[]> guesses = Guesses.read(execution, columns);
    Search search =
        new Search(
            settings.get(PERIOD),
            phase(settings, model.clock()),
            settings.get(GUESSED_PERIOD),
            guesses,
            guessTimes(execution, guesses.size()),
            settings.get(MULTIPLIERS));
    execution.progress(0);
    Orbit orbit = Finders.of(model.kind()).find(model, search, execution);
    if (orbit.verdict() == Verdict.NEUTRAL && orbit.isOneOfAFamily()) {
      orbit =
          orbit.noting(
              "The orbit is neutral: as a rule it is then one of a family, and other starting values give another.");
    }
    OrbitTables.write(orbit, columns, execution);
    if (orbit.problem() != null) {
      execution.warn(orbit.problem());
    }
    List<String> undefined = OrbitTables.undefined(orbit, columns);
    if (!undefined.isEmpty()) {
      execution.warn(
          "There are no results for " + Names.list(undefined) + ". " + OrbitTables.UNDEFINED);
    }
    execution.publish("period", orbit.period());
    execution.publish(
        "leading_modulus", orbit.leading().map(Multiplier::modulus).orElse(Double.NaN));
    execution.publish("stable", orbit.verdict() == Verdict.STABLE ? 1 : 0);
  }

  private static OptionalDouble phase(Settings settings, @Nullable Clock clock) {
    Optional<Moment> given = settings.get(PHASE);
    return given.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(BadSettingException.blame(PHASE, () -> given.get().on(clock)));
  }

  /** The column 'time' of the guesses, or NaN for each. */
  private static List<Double> guessTimes(Execution execution, int count) {
    List<Double> times = new ArrayList<>();
    if (execution.has(Guesses.PORT)) {
      Table table = execution.table(Guesses.PORT);
      int column = table.spec().guess("time");
      table.forEachRow(row -> times.add(column < 0 ? Double.NaN : time(row, column, count)));
      if (count == 0 || (column >= 0 && times.size() != count)) {
        throw new BadInputException(
            count == 0
                ? "The table of guesses is empty. Give a point on the cycle or a whole orbit, or leave the table out."
                : "Some rows of the table of guesses have no value for any state. Remove them.");
      }
    }
    return times.subList(0, count);
  }

  /** A single point may do without its time. */
  private static double time(Row row, int column, int count) {
    double time = row.number(column);
    boolean missing = row.isMissing(column);
    if (!Double.isFinite(time) && (count > 1 || !missing)) {
      throw new BadInputException(
          "In the table of guesses, "
              + row.place()
              + ", the time is "
              + (missing
                  ? "missing. Fill it in, or remove the row."
                  : Names.quote(String.valueOf(row.text(column))) + ", which is not a number."));
    }
    return time;
  }
}
