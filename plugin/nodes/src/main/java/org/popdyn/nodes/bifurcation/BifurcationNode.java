package org.popdyn.nodes.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.popdyn.engine.Names;
import org.popdyn.engine.continuation.Diagram;
import org.popdyn.engine.continuation.Plane;
import org.popdyn.engine.continuation.Range;
import org.popdyn.engine.continuation.SpecialPoint;
import org.popdyn.engine.continuation.Study;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.models.Balances;
import org.popdyn.engine.equilibrium.models.StepMaps;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.demography.Pulse;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.stability.Guesses;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.table.RowSink;

/** Bifurcation Analysis: how equilibria and cycles change with a parameter, or with two. */
public final class BifurcationNode implements Node {
  private static final Setting<Integer> LONGEST_PERIOD =
      Setting.of(
              "longest-period",
              "Longest cycle of a map",
              new WholeNumber(1, 64),
              Study.USUAL_PERIOD)
          .asAdvanced();
  private static final Setting<Integer> CURVE_PERIOD =
      Setting.of("curve-period", "Longest cycle with curves", new WholeNumber(1, 64), 4)
          .when(Varied.SECOND::isChosen)
          .asAdvanced();
  private static final Setting<Integer> SEARCHES =
      Setting.of(
              "searches", "Searches for equilibria", new WholeNumber(1, 1000), Study.USUAL_SEARCHES)
          .asAdvanced();
  private static final Setting<Integer> RUNS =
      Setting.of("runs", "Runs for the envelope", new WholeNumber(0, 10_000), 31).asAdvanced();

  private static final Definition DEFINITION =
      new Definition(
              "bifurcation",
              "Bifurcation Analysis",
              "BifurcationNodeFactory",
              List.of(Port.MODEL, Guesses.PORT),
              List.of(
                  BranchTables.BRANCHES, BranchTables.POINTS, EnvelopeTable.PORT, CurveTable.PORT),
              List.of(
                  Varied.FIRST.name(),
                  Varied.FIRST.from(),
                  Varied.FIRST.to(),
                  Varied.SECOND.name(),
                  Varied.SECOND.from(),
                  Varied.SECOND.to(),
                  Overrides.SET,
                  Subject.TIME,
                  RUNS,
                  LONGEST_PERIOD,
                  CURVE_PERIOD,
                  SEARCHES,
                  Overrides.INITIAL.asAdvanced(),
                  Subject.MATRIX))
          .withTabs(Tab.MODEL);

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
    List<String> varied = varied(settings, model);
    List<String> columns = Subject.columns(model);
    return columns == null
        ? Specs.NONE
        : Specs.NONE
            .with(BranchTables.BRANCHES, BranchTables.branchSpec(varied.get(0), columns))
            .with(BranchTables.POINTS, BranchTables.pointSpec(varied.get(0), columns))
            .with(EnvelopeTable.PORT, EnvelopeTable.spec(varied.get(0)))
            .with(CurveTable.PORT, CurveTable.spec(varied, columns));
  }

  /** The names of the one or two parameters, once their settings are checked. */
  private static List<String> varied(Settings settings, ModelSpec model) {
    List<String> names = new ArrayList<>();
    for (Varied each : chosen(settings)) {
      each.check(settings, model);
      String name = settings.get(each.name());
      if (names.contains(name)) {
        throw new BadSettingException(
            each.name(),
            Names.quote(name) + " is the first parameter already. Choose another, or none.");
      }
      names.add(name);
    }
    return names;
  }

  private static List<Varied> chosen(Settings settings) {
    return Varied.SECOND.isChosen(settings)
        ? List.of(Varied.FIRST, Varied.SECOND)
        : List.of(Varied.FIRST);
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model model = Subject.model(settings, execution);
    List<String> varied = varied(settings, ModelSpec.of(model));
    OptionalDouble time = Subject.time(settings, model);
    FewWarnings few = new FewWarnings(execution);
    Balance balance = Balances.of(model, time, varied, few);
    Subject.warnOfTotals(model, balance, few);
    List<Range> ranges =
        chosen(settings).stream().map(each -> range(each, settings, model, balance)).toList();
    Study study =
        new Study(
            balance,
            balance.inSteps() ? StepMaps.frozen(model, time) : null,
            settings.get(LONGEST_PERIOD),
            settings.get(SEARCHES),
            Guesses.read(execution, balance.columns()).stream()
                .map(values -> balance.unknownsNear(values, balance.parameters()))
                .toList());
    boolean inPlane = ranges.size() > 1 && execution.wants(CurveTable.PORT);
    int runs = execution.wants(EnvelopeTable.PORT) ? settings.get(RUNS) : 0;
    double share = 1.0 / (1 + (inPlane ? 4 : 0) + (runs > 0 ? 3 : 0));
    Pulse pulse = new Pulse(execution);
    Diagram diagram = Diagram.of(study, ranges.get(0), pulse, done -> pulse.reached(share * done));
    BranchTables.write(diagram, ranges.get(0), balance.columns(), execution);
    report(diagram, ranges.get(0), few);
    RowSink curves =
        execution.openTable(CurveTable.PORT, CurveTable.spec(varied, balance.columns()));
    if (inPlane) {
      Plane plane =
          Plane.of(
              study,
              ranges.get(0),
              ranges.get(1),
              settings.get(CURVE_PERIOD),
              pulse,
              done -> pulse.reached(share * (1 + 4 * done)));
      CurveTable.write(plane, curves);
      plane.doubts().forEach(few::warn);
    }
    RowSink envelope = execution.openTable(EnvelopeTable.PORT, EnvelopeTable.spec(varied.get(0)));
    if (runs > 0 && time.isPresent() && !balance.inSteps()) {
      few.warn(
          "There is no envelope, as a run cannot keep the forcing frozen. Periodic Orbit (periodic-orbit) gives the range of a forced cycle.");
    } else if (runs > 0) {
      new EnvelopeTable(model, study, ranges.get(0), diagram)
          .write(runs, envelope, few, done -> pulse.reached(1 - 3 * share * (1 - done)));
    }
    few.finish("Narrow the range to see them.");
    execution.publish("points", diagram.points().size());
    execution.publish(
        "threshold",
        diagram.points().stream()
            .filter(SpecialPoint::decisive)
            .mapToDouble(point -> point.row().parameter())
            .min()
            .orElse(Double.NaN));
  }

  /** The model must take both ends, and the values between. */
  private static Range range(Varied varied, Settings settings, Model model, Balance balance) {
    Range range = varied.range(settings, balance.parameters());
    for (Setting<OptionalDouble> end : List.of(varied.from(), varied.to())) {
      Map<String, Double> value = Map.of(range.name(), settings.get(end).orElseThrow());
      BadSettingException.check(end, () -> model.map(member -> member.withParameters(value)));
    }
    BadSettingException.check(varied.name(), () -> Balances.requireGradual(model, range.index()));
    return range;
  }

  private static void report(Diagram diagram, Range range, FewWarnings few) {
    diagram.doubts().forEach(few::warn);
    if (diagram.isFlat()) {
      few.warn(
          "No equilibrium that was found, and no leading root, changes with "
              + Names.quote(range.name())
              + " in this range. Check that it is the parameter you meant, and that no other switches it off.");
    }
    if (diagram.branches().isEmpty()) {
      few.warn(
          "No equilibrium without negative numbers could be followed for any "
              + Names.quote(range.name())
              + " that was tried, not even extinction. If you know of one, give it as a guess. Stability Check (stability) says more about a single value.");
    }
  }
}
