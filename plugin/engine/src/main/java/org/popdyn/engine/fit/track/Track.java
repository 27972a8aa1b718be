package org.popdyn.engine.fit.track;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.language.AgeClasses;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Shock;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;

/** The model of one group, ready to predict its observations. Safe to share between threads. */
public final class Track {
  private final Plan plan;
  private final Group group;
  private final Anchors anchors;

  private final Starts starts;
  private final List<Observation> scored;
  private final Model model;
  private final Runs runs;
  private final int[] columns;

  /** Prepares a model of one member, which is text. */
  public Track(Model source, Plan plan, Group group, Monitor monitor) {
    this.plan = plan;
    this.group = group;
    Equations equations = source.equations();
    anchors = new Anchors(equations, plan.variables());
    starts = new Starts(source, plan, group, anchors, monitor);
    model = starts.model;
    scored =
        plan.oneStep()
            ? Steps.of(group, plan, anchors)
            : group.observations().stream()
                .filter(each -> each.weight() > 0 && predicts(each))
                .toList();
    Set<String> changed = new LinkedHashSet<>(starts.parameters.keySet());
    changed.retainAll(equations.stateNames());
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
    List<String> names =
        new ArrayList<>(Totals.setAside(((EquationMember) member).equations()).stages());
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
    return starts.parameters.getOrDefault(unknown, unknown);
  }

  /** Whether the model has a prediction for an observation, as it has not for its own start. */
  public boolean predicts(Observation observation) {
    return observation.time() > group.firstTime()
        || !(plan.oneStep() || starts.given.get(observation.variable()));
  }

  /** The observations whose errors count, in the order of their times. */
  public List<Observation> scored() {
    return scored;
  }

  /** The parameters that stand for estimated starting values. */
  Collection<String> startParameters() {
    return starts.parameters.values();
  }

  /**
   * How the population strayed from the model in a usual step; nothing for a whole trajectory.
   *
   * @param scatter for each variable, the variance or 1 / k at a weight of 1
   */
  public List<Shock> shocks(IntToDoubleFunction scatter) {
    return plan.oneStep()
        ? Shocks.of(plan, scored, anchors, model.equations().names(), scatter)
        : List.of();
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
