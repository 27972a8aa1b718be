package org.popdyn.engine.fit.track;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.data.Unknown;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;

/**
 * Gives a model the start of one group: its time, the values that were seen, and their parameters.
 */
public final class Starts {
  private static final double TOLERANCE = 1e-10;

  /** The parameter that stands for each estimated starting value. */
  final Map<String, String> parameters = new LinkedHashMap<>();

  /** The variables whose first observations are taken for exact, and so are not predicted. */
  final BitSet given = new BitSet();

  final Model model;

  private final Model source;
  private final Plan plan;
  private final Group group;
  private final Anchors anchors;
  private final Monitor monitor;
  private final Map<String, Double> first;

  Starts(Model source, Plan plan, Group group, Anchors anchors, Monitor monitor) {
    this.source = source;
    this.plan = plan;
    this.group = group;
    this.anchors = anchors;
    this.monitor = monitor;
    first = firstValues(plan, group);
    EquationMember text = placed((EquationMember) source.typical().withParameters(group.known()));
    List<String> states = plan.unknownNames().stream().filter(text.states()::contains).toList();
    double[] initial = states.isEmpty() ? new double[0] : initialValues(text);
    Map<String, Double> values = new HashMap<>();
    for (String state : states) {
      String parameter = parameterOf(state, text);
      if (plan.unknownNames().contains(parameter)) {
        throw new BadInputException(
            Names.quote(parameter)
                + " is the starting value of "
                + Names.quote(state)
                + ". Estimate only one of the two.");
      }
      parameters.put(state, parameter);
      values.put(state, initial[text.states().indexOf(state)]);
    }
    text = text.withStartParameters(parameters, values);
    for (int variable = 0; plan.fromData() && variable < plan.variables().size(); variable++) {
      List<String> changed = anchors.changedBy(variable);
      given.set(
          variable,
          !changed.isEmpty()
              && first.keySet().containsAll(changed)
              && Collections.disjoint(changed, states));
    }
    for (int variable : plan.fromData() ? sums(anchors, plan) : List.<Integer>of()) {
      text = scaled(text, variable);
    }
    EquationMember started = text;
    model = source.withUncertainty(null).map(unused -> started);
  }

  /** Whether a group starts at its first observation, by choice or because that is all it needs. */
  public static boolean areFromData(Equations equations, Plan plan, Group group) {
    return plan.fromData()
        || (plan.oneStep()
            && equations.kind() != ModelKind.AGE
            && Memory.of(equations).isEmpty()
            && firstValues(plan, group).keySet().containsAll(Totals.setAside(equations).stages()));
  }

  /**
   * The plan that also estimates, for each group, the starting values that the data would give. A
   * first count has the same error as the others, and a whole trajectory would inherit it.
   */
  public static Plan estimated(Equations equations, Plan plan) {
    Map<String, Unknown> all = new LinkedHashMap<>();
    plan.unknowns().forEach(each -> all.put(each.name(), each));
    Stream.concat(
            plan.variables().stream().filter(equations.stateNames()::contains),
            sums(new Anchors(equations, plan.variables()), plan).stream()
                .map(plan.variables()::get))
        .filter(
            name ->
                plan.groups().stream()
                    .flatMap(group -> group.observations().stream())
                    .anyMatch(
                        each ->
                            each.weight() > 0
                                && plan.variables().get(each.variable()).equals(name)))
        .forEach(
            name -> {
              Unknown own =
                  all.getOrDefault(
                      name,
                      new Unknown(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true));
              all.put(name, new Unknown(name, own.lower(), own.upper(), true));
            });
    return new Plan(
        plan.variables(),
        plan.groups(),
        List.copyOf(all.values()),
        plan.errors(),
        plan.oneStep(),
        plan.fromData(),
        plan.tolerance());
  }

  /**
   * The name of the parameter for the start of a state or a sum, unless the model has it already.
   */
  public static String usualParameter(String state) {
    return state + "_start";
  }

  /** The usual name, also if the model has a parameter of it that is nothing but this start. */
  static String parameterOf(String state, EquationMember text) {
    Equations equations = text.equations();
    String usual = usualParameter(state);
    Term initial = equations.states().get(text.states().indexOf(state)).initial();
    boolean own =
        initial.op() == Op.PARAMETER
            && equations.parameters().get(initial.index()).name().equals(usual)
            && Rewriting.mentions(text.text(), usual) == 2;
    return own ? usual : Anchors.freeName(usual, equations.names());
  }

  /** The observed sums that scale states of which nothing else tells the start. */
  private static List<Integer> sums(Anchors anchors, Plan plan) {
    Set<String> told = new HashSet<>(plan.variables());
    told.addAll(plan.unknownNames());
    List<Integer> sums = new ArrayList<>();
    for (int variable : anchors.inOrder()) {
      if (Collections.disjoint(told, anchors.changedBy(variable))) {
        sums.add(variable);
        told.addAll(anchors.changedBy(variable));
      }
    }
    return sums;
  }

  private static Map<String, Double> firstValues(Plan plan, Group group) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int variable = 0; variable < plan.variables().size(); variable++) {
      Double mean = group.means(variable).get(group.firstTime());
      if (mean != null) {
        values.put(plan.variables().get(variable), mean);
      }
    }
    return values;
  }

  /** The text with the group's first time, and with the states that were observed then. */
  private EquationMember placed(EquationMember given) {
    EquationMember text = given;
    double start = Start.timeOf(text.equations());
    boolean byData = areFromData(text.equations(), plan, group);
    if (byData && start != group.firstTime()) {
      text = new EquationMember(text.name(), LaterStart.of(text, group.firstTime(), false));
    }
    boolean taken = byData || (plan.oneStep() && start == group.firstTime());
    Map<String, Double> values = new HashMap<>();
    Map<String, Double> ofParameters = new HashMap<>();
    for (Equations.State state : source.equations().states()) {
      Double seen = first.get(state.name());
      boolean estimated = plan.unknownNames().contains(state.name());
      if (seen != null && (taken || (!state.started() && (plan.oneStep() || estimated)))) {
        String parameter = parameterOf(state.name(), text);
        boolean own = text.parameters().containsKey(parameter);
        (own ? ofParameters : values).put(own ? parameter : state.name(), seen);
      }
    }
    if (!values.keySet().containsAll(text.stages())) {
      text = Projection.started(text, monitor);
    }
    return text.withStart(values).withParameters(ofParameters);
  }

  private double[] initialValues(EquationMember text) {
    return initialValues(source.equations(text), monitor);
  }

  /** The starting values of the states, also where they hold integrals. */
  public static double[] initialValues(Equations equations, Monitor monitor) {
    return Memory.startOf(equations, monitor).initialValues();
  }

  /** Scales the states of a sum to its first observation, or to a parameter that begins there. */
  private EquationMember scaled(EquationMember text, int variable) {
    String name = plan.variables().get(variable);
    boolean estimated = plan.unknownNames().contains(name);
    Double seen =
        estimated
            ? group.means(variable).values().stream().findFirst().orElse(1.0)
            : first.get(name);
    if (seen == null) {
      return text;
    }
    given.set(variable, !estimated);
    String parameter = Anchors.freeName(usualParameter(name), text.equations().names());
    if (estimated) {
      parameters.put(name, parameter);
    }
    String value = estimated ? Spelling.of(parameter) : Numbers.exact(seen);
    String lines = estimated ? "param %s = %s\n".formatted(value, Numbers.exact(seen)) : "";
    return Memory.of(text.equations()).isEmpty()
        ? text.withLines(lines + anchors.scaling(variable, group.firstTime(), value))
        : text.withStart(shares(text, variable, value), lines);
  }

  /**
   * With delays the history must be scaled too, as it is if it follows from the starting values.
   */
  private Map<String, String> shares(EquationMember text, int variable, String value) {
    String name = plan.variables().get(variable);
    List<String> counted = anchors.changedBy(variable);
    Runs runs = Runs.of(source.only(text), monitor);
    double sum =
        runs.table(Map.of(), OutputTimes.of(group.firstTime()), TOLERANCE, monitor)[0][
            runs.columns().indexOf(name)];
    if (!(sum > 0)
        || !Collections.disjoint(counted, Rewriting.withHistory(text.text()))
        || source.series().stream().anyMatch(series -> counted.contains(series.name()))) {
      throw new BadInputException(
          "The model cannot start from the first value of "
              + Names.quote(name)
              + ", because its history cannot be scaled to it. Start it at its own start, and estimate a parameter that sets its size there.");
    }
    double[] initial = initialValues(text);
    Map<String, String> shares = new HashMap<>();
    for (String state : counted) {
      int place = text.states().indexOf(state);
      if (text.equations().states().get(place).initial().isFixed()) {
        shares.put(state, Numbers.exact(initial[place] / sum) + " * " + value);
      }
    }
    return shares;
  }
}
