package org.popdyn.nodes.evaluate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Typography;
import org.popdyn.engine.evaluate.BadQueryException;
import org.popdyn.engine.evaluate.Query;
import org.popdyn.engine.evaluate.Range;
import org.popdyn.engine.evaluate.Tabulation;
import org.popdyn.engine.evaluate.Varied;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Moment;

/** Evaluate Expression: expressions of a model over a range of a state, a parameter or the time. */
public final class EvaluateNode implements Node {
  private static final Port VALUES = Port.table("values");
  private static final Setting<String> EXPRESSIONS =
      Setting.of(
              "expressions",
              "Expressions",
              new Text("the growth and the outputs, or such as b * N / (1 + N)"))
          .offering(
              Picks.formula(known -> Picks.join(known.statesAndOutputs(), known.parameters())));
  private static final Setting<String> VARY =
      Setting.of(
              "vary",
              "State or parameter to vary",
              new Text("the first state, or age; t for the time"))
          .offering(Picks.one(EvaluateNode::variables));
  private static final Setting<String> HELD =
      Setting.of(
              "held",
              "Age and sizes are held at",
              new Text("for continuous age, as in age=2, W=500"))
          .offering(Picks.several(known -> Picks.assigned(agesAndSizes(known))))
          .onlyFor(model -> model.kind() == ModelKind.AGE);
  private static final Setting<Optional<Moment>> TIME =
      Setting.of("time", "At time", new OptionalMoment("the model's start"))
          .when(settings -> !List.of("t", "time").contains(settings.get(VARY).strip()));
  private static final Definition DEFINITION =
      new Definition(
              "evaluate",
              "Evaluate Expression",
              "EvaluateNodeFactory",
              List.of(Port.MODEL),
              List.of(VALUES),
              List.of(
                  EXPRESSIONS,
                  VARY,
                  RangeSettings.FROM,
                  RangeSettings.TO,
                  RangeSettings.POINTS,
                  RangeSettings.LOG,
                  TIME,
                  Overrides.INITIAL,
                  Overrides.SET,
                  HELD))
          .withTabs(Tab.MODEL);

  /** The settings, checked against all that is known of a model without its text. */
  private record Plan(
      Varied varied,
      List<Query> queries,
      RangeSettings range,
      OptionalDouble time,
      TableSpec table) {}

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      typed(settings);
      return Specs.NONE;
    }
    return Specs.NONE.with(VALUES, plan(settings, model).table());
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model given = execution.model(Port.MODEL);
    Plan plan = plan(settings, ModelSpec.of(given));
    Model model = Overrides.apply(settings, given, execution);
    Tabulation tabulation;
    try {
      tabulation =
          new Tabulation(
              model,
              plan.queries(),
              plan.varied(),
              plan.time(),
              ParameterValues.typedIn(HELD, settings));
    } catch (BadQueryException e) {
      throw new BadSettingException(EXPRESSIONS, String.valueOf(e.getMessage()));
    }
    Range range =
        plan.range()
            .range(
                plan.range().needsUsual() ? usual(plan.varied(), model, tabulation, execution) : 0);
    RowSink rows = execution.openTable(VALUES, plan.table());
    tabulation.run(
        range,
        (varied, values) -> {
          rows.number(varied);
          for (double value : values) {
            rows.number(value);
          }
          rows.endRow();
        },
        execution);
  }

  private static double usual(Varied varied, Model model, Tabulation tabulation, Monitor monitor) {
    EquationMember text = (EquationMember) model.members().get(0);
    return switch (varied.kind()) {
      case STATE, AGE, SIZE -> tabulation.reach(monitor);
      case PARAMETER -> text.parameters().getOrDefault(varied.name(), 0.0);
      case TIME -> Start.timeOf(text.equations());
    };
  }

  private static Plan plan(Settings settings, ModelSpec model) {
    List<String> states = model.states();
    List<String> members = model.members();
    // Numeric matrices have no names, but nor has the spec of a text that an old workflow saved.
    boolean numeric =
        model.kind() == ModelKind.MATRIX && model.names() == null && model.inputs() != null;
    if (states == null || members == null || members.size() > 1 || numeric) {
      throw new BadInputException(Tabulation.NEEDS_TEXT);
    }
    Overrides.check(settings, model);
    String name =
        Typography.known(settings.get(VARY).strip(), requireNonNullElse(model.names(), states));
    Varied varied =
        BadSettingException.blame(
            VARY,
            () ->
                model.kind() == ModelKind.AGE
                    ? Varied.named(name, states, model.parameters().keySet(), model.outputs())
                    : Varied.named(name, states, model.parameters().keySet()));
    checkHeld(ParameterValues.typedIn(HELD, settings).keySet(), model, varied);
    List<Query> queries = typed(settings);
    if (queries.isEmpty()) {
      queries =
          usualQueries(
              model, varied.kind() == Varied.Kind.STATE ? List.of(varied.name()) : states, varied);
    }
    List<String> columns = new ArrayList<>(List.of(varied.name()));
    for (Query query : queries) {
      if (columns.contains(query.column())) {
        throw new BadSettingException(
            EXPRESSIONS,
            "The result already has a column "
                + Names.quote(query.column())
                + ". Leave it out, or name it, as in: again = "
                + query.column());
      }
      columns.add(query.column());
    }
    Limits.checkOutputCells(
        settings.get(RangeSettings.POINTS), columns.size(), "Ask for fewer values.");
    RangeSettings range = new RangeSettings(settings, varied, model.clock());
    range.check();
    OptionalDouble time =
        BadSettingException.blame(
            TIME,
            () -> settings.get(TIME).stream().mapToDouble(at -> at.on(model.clock())).findAny());
    return new Plan(
        varied, queries, range, time, new TableSpec(columns.stream().map(Column::number).toList()));
  }

  private static List<Pick> variables(Known known) {
    return Stream.of(
            agesAndSizes(known),
            known.ofModel(ModelSpec::states, "state"),
            known.parameters(),
            List.of(new Pick("t", "the time")))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Pick> agesAndSizes(Known known) {
    ModelSpec model = known.inputs().anyModel();
    return model == null || model.kind() != ModelKind.AGE
        ? List.of()
        : Picks.join(List.of(new Pick("age", "")), Pick.all(model.outputs(), "size"));
  }

  private static void checkHeld(Set<String> names, ModelSpec model, Varied varied) {
    if (!names.isEmpty() && model.kind() != ModelKind.AGE) {
      throw new BadSettingException(
          HELD, "This is for a model with continuous age. Give a state among the starting values.");
    }
    if (names.contains(varied.name())) {
      throw new BadSettingException(
          HELD, Names.quote(varied.name()) + " is varied, so it cannot be held.");
    }
  }

  private static List<Query> typed(Settings settings) {
    return BadSettingException.blame(EXPRESSIONS, () -> Query.list(settings.get(EXPRESSIONS)));
  }

  /**
   * The growth of these states, and the outputs but for the sum of the states; with continuous age,
   * the rates.
   */
  private static List<Query> usualQueries(ModelSpec model, List<String> states, Varied varied) {
    List<String> texts = new ArrayList<>();
    if (model.kind() == ModelKind.AGE && varied.kind() != Varied.Kind.STATE) {
      model.populations().stream()
          .map(Spelling::of)
          .forEach(name -> texts.addAll(List.of("birth " + name, "death " + name)));
      return Query.list(String.join("\n", texts));
    }
    states.forEach(state -> texts.add(Tabulation.updateOf(model.kind(), state)));
    if (model.kind() != ModelKind.AGE) {
      model.outputs().forEach(output -> texts.add(Spelling.of(output)));
    }
    texts.remove(Spelling.of(varied.name()));
    if (model.kind().movesInSteps()) {
      texts.remove("total");
    }
    return Query.list(String.join("\n", texts));
  }
}
