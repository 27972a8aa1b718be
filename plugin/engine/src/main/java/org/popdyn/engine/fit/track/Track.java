package org.popdyn.engine.fit.track;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.language.AgeClasses;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;

/** The model of one group, ready to predict its observations. Safe to share between threads. */
public final class Track {
  private final Plan plan;
  private final Group group;
  private final Anchors anchors;

  /** The parameter that stands for each estimated starting value. */
  private final Map<String, String> startParameters = new LinkedHashMap<>();

  /** The variables whose first observations are given to the model, and so are not predicted. */
  private final BitSet given = new BitSet();

  private final Model model;
  private final Runs runs;
  private final int[] columns;

  /** Prepares a model of one member, which is text. */
  public Track(Model source, Plan plan, Group group, Monitor monitor) {
    this.plan = plan;
    this.group = group;
    Equations equations = source.equations();
    anchors = new Anchors(equations, plan.variables());
    for (String name : plan.unknownNames()) {
      if (equations.stateNames().contains(name)) {
        startParameters.put(name, startParameter(name, equations.names()));
      }
    }
    model =
        source
            .withUncertainty(null)
            .map(
                member ->
                    started(
                        (EquationMember) member.withParameters(group.known()), source, monitor));
    Set<String> changed = new LinkedHashSet<>(startParameters.keySet());
    changed.addAll(plan.oneStep() || plan.fromData() ? anchors.changed() : List.of());
    warnOfAgeClasses(changed, equations, monitor);
    runs = Runs.of(plan.oneStep() ? anchored() : model, monitor);
    columns =
        IntStream.range(0, plan.variables().size())
            .mapToObj(
                each -> plan.oneStep() ? anchors.predictionOf(each) : plan.variables().get(each))
            .mapToInt(runs.columns()::indexOf)
            .toArray();
  }

  /** The parameter that a fit adds for the starting value of a state. */
  public static String startParameter(String state, Collection<String> taken) {
    return Anchors.freeName(state + "_start", taken);
  }

  /** Whether the first observation is all that a model needs to go on from there. */
  public static boolean isStartedByData(Equations equations, Plan plan, Group group) {
    return plan.fromData()
        || (plan.oneStep()
            && equations.kind() != ModelKind.AGE
            && Memory.of(equations).isEmpty()
            && firstValues(plan, group).keySet().containsAll(equations.stages()));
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

  private EquationMember started(EquationMember source, Model tables, Monitor monitor) {
    EquationMember text = source;
    double start = Start.timeOf(text.equations());
    boolean byData = isStartedByData(text.equations(), plan, group);
    if (byData && start != group.firstTime()) {
      text = new EquationMember(text.name(), LaterStart.of(text, group.firstTime(), false));
    }
    boolean taken = byData || (plan.oneStep() && start == group.firstTime());
    Map<String, Double> first = firstValues(plan, group);
    Map<String, Double> values = new HashMap<>();
    for (Equations.State state : tables.equations().states()) {
      Double seen = first.get(state.name());
      boolean lacks =
          !state.started() && (plan.oneStep() || startParameters.containsKey(state.name()));
      if (seen != null && (taken || lacks)) {
        values.put(state.name(), seen);
      }
    }
    if (!values.keySet().containsAll(text.stages())) {
      text = Projection.started(text, monitor);
    }
    text = withStartParameters(text.withStart(values), tables, monitor);
    return plan.fromData() ? scaled(text, first) : text;
  }

  private EquationMember withStartParameters(EquationMember text, Model tables, Monitor monitor) {
    if (startParameters.isEmpty()) {
      return text;
    }
    double[] initial = Memory.startOf(tables.equations(text), monitor).initialValues();
    Map<String, String> expressions = new HashMap<>();
    StringBuilder lines = new StringBuilder();
    startParameters.forEach(
        (state, parameter) -> {
          expressions.put(state, Spelling.of(parameter));
          double value = initial[text.states().indexOf(state)];
          lines.append("param %s = %s\n".formatted(Spelling.of(parameter), Numbers.exact(value)));
        });
    return text.withStart(expressions, lines.toString());
  }

  /** Scales the start to the counts that were observed there, unless it is estimated. */
  private EquationMember scaled(EquationMember text, Map<String, Double> first) {
    StringBuilder lines = new StringBuilder();
    for (int variable : anchors.inOrder()) {
      List<String> changed = anchors.changedBy(variable);
      Double value = first.get(plan.variables().get(variable));
      if (value != null && Collections.disjoint(changed, startParameters.keySet())) {
        given.set(variable);
        if (Collections.disjoint(changed, first.keySet())) {
          lines.append(anchors.scaling(variable, group.firstTime(), value));
        } else if (!first.keySet().containsAll(changed)) {
          given.clear(variable);
        }
      }
    }
    return text.withLines(lines.toString());
  }

  private static void warnOfAgeClasses(
      Collection<String> changed, Equations equations, Monitor monitor) {
    List<String> classes =
        equations.kind() == ModelKind.DIFFERENTIAL
            ? changed.stream().filter(state -> AgeClasses.hasEnd(equations, state)).toList()
            : List.of();
    if (!classes.isEmpty()) {
      monitor.warn(
          "Those who leave "
              + Names.list(classes)
              + " are counted from an earlier time, as in an age class with an end. Setting the size of such a class does not change that: the difference never grows up, so the later classes do not follow. It is sounder to fit the whole trajectory from a history, and to restart the model as fitted.");
    }
  }

  /** Warns of what goes amiss if the model is restarted as it was last observed. */
  void warnOfAnchoring(Monitor monitor) {
    if (!plan.oneStep()) {
      warnOfAgeClasses(anchors.changed(), runs.equations(), monitor);
    }
    if (!unanchored().isEmpty()) {
      monitor.warn(
          "The restarted model does not take on the last value of "
              + Names.list(unanchored())
              + ", which is neither a state nor a sum of states.");
    }
  }

  public Group group() {
    return group;
  }

  /**
   * The model with the group's start and known values, and a parameter for all that is estimated.
   */
  public Model model() {
    return model;
  }

  /** The same, which also takes on each observation at its time. */
  Model anchored() {
    return anchors.throughout(model, group);
  }

  /** The observed variables that say nothing by which a state could be set. */
  public List<String> unanchored() {
    return IntStream.range(0, columns.length)
        .filter(variable -> anchors.changedBy(variable).isEmpty())
        .mapToObj(plan.variables()::get)
        .toList();
  }

  /** The stages, states and populations that no observed variable sets. */
  public List<String> unobserved() {
    Member member = model.typical();
    List<String> names = new ArrayList<>(member.stages());
    names.addAll(member.populations());
    names.removeAll(anchors.changed());
    return names;
  }

  /** The observed sums of states whose every part is observed as well. */
  public List<String> sumsOfObserved(Collection<String> observed) {
    return IntStream.range(0, columns.length)
        .filter(each -> !anchors.isState(each) && !anchors.changedBy(each).isEmpty())
        .filter(each -> observed.containsAll(anchors.changedBy(each)))
        .mapToObj(plan.variables()::get)
        .filter(observed::contains)
        .toList();
  }

  /** The longest fixed delay, or infinity if the model reads its past in other ways too. */
  public double memory(Map<String, Double> values) {
    Memory memory = Memory.of(runs.equations());
    return memory.open() ? Double.POSITIVE_INFINITY : memory.reach(runs.with(values));
  }

  /** The model's parameter for something that is estimated. */
  public String parameterOf(String unknown) {
    return startParameters.getOrDefault(unknown, unknown);
  }

  /** Whether the model has a prediction for an observation, as it has not for its own start. */
  public boolean predicts(Observation observation) {
    return observation.time() > group.firstTime()
        || !(plan.oneStep() || given.get(observation.variable()));
  }

  public Runs runs() {
    return runs;
  }

  /**
   * The predictions, by time and variable. One step ahead, there are those of observations only.
   */
  public double[][] predict(
      Map<String, Double> values, OutputTimes times, double tolerance, Monitor monitor) {
    double[][] rows = runs.table(values, times, tolerance, monitor);
    for (int row = 0; row < rows.length; row++) {
      double[] picked = new double[columns.length];
      for (int variable = 0; variable < columns.length; variable++) {
        picked[variable] = rows[row][columns[variable]];
      }
      rows[row] = picked;
    }
    return rows;
  }
}
