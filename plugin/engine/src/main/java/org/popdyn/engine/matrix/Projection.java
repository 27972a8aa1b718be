package org.popdyn.engine.matrix;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.TrajectorySink;
import org.popdyn.engine.trajectory.Undefined;

/**
 * Projects a matrix model or a map step by step, in a time that is linear in its transitions. The
 * only error is rounding. A run fails, naming the state and the time, if a state overflows or stops
 * being a number, or if a rate or a count of a stage model is negative.
 */
public final class Projection {
  /**
   * What to project.
   *
   * @param sequence the members that take a step each, in turn and then again from the first, which
   *     gives the start; empty if the model has one member, or its members are seasons
   * @param eachSeason whether each season gives a row, at times that divide the step evenly
   */
  public record Plan(int steps, List<String> sequence, boolean eachSeason) {
    public Plan {
      sequence = List.copyOf(sequence);
    }
  }

  private final Model model;
  private final Member first;
  private final List<String> names;
  private final Monitor monitor;

  private Projection(Model model, Member first, Monitor monitor) {
    this.model = model;
    this.first = first;
    this.names = first.states();
    this.monitor = monitor;
  }

  /**
   * Gives a row for the start and one for each step. The model has one member, or its members are
   * seasons.
   */
  public static void run(Model model, int steps, TrajectorySink sink, Monitor monitor) {
    run(
        model,
        new Plan(steps, List.of(), false),
        (place, time, states, outputs) -> sink.accept(time, states, outputs),
        monitor);
  }

  /** Gives a row for the start, and then those of the plan. A row shows the state after events. */
  public static void run(Model model, Plan plan, ProjectionSink sink, Monitor monitor) {
    List<String> sequence = plan.sequence();
    if (!model.kind().movesInSteps()
        || (model.members().size() > 1 && model.role() != Role.SEASONS && sequence.isEmpty())) {
      throw new IllegalArgumentException("Not one model that moves in steps");
    }
    Member first = sequence.isEmpty() ? model.members().get(0) : model.member(sequence.get(0));
    new Projection(model, first, monitor).project(plan, sink);
  }

  /** Gives a row for the start and one for each step of a map or stage model that has a start. */
  public static void run(Equations equations, int steps, TrajectorySink sink, Monitor monitor) {
    run(equations, steps, null, sink, monitor);
  }

  /** The same, with a taker of the row at the end of each step before the events of that census. */
  public static void run(
      Equations equations,
      int steps,
      @Nullable TrajectorySink beforeEvents,
      TrajectorySink sink,
      Monitor monitor) {
    Start start = new Start(equations);
    double[] state = start.initialValues();
    if (equations.kind() == ModelKind.MATRIX) {
      checkCounts(state, equations.stages());
    }
    StepHistory history = new StepHistory(start.time(), start, state.length, steps);
    new Course(
            List.of(Course.Turn.of("", new TextStep(equations, history, monitor))),
            equations.stateNames(),
            equations.outputNames(),
            history,
            (place, time, states, outputs) -> sink.accept(time, states, outputs),
            monitor)
        .showingBeforeEvents(beforeEvents)
        .run(state, steps, false);
  }

  static void requireFinite(double[] state, List<String> names, double time) {
    for (int i = 0; i < state.length; i++) {
      if (!Double.isFinite(state[i])) {
        String name = Names.quote(names.get(i));
        String when = " at time " + Numbers.brief(time);
        throw Double.isNaN(state[i])
            ? new RunFailedException(name + " is not a number" + when + ". " + Undefined.ADVICE)
            : RunFailedException.ofBlowUp(
                name
                    + " blows up"
                    + when
                    + ": it passes the largest number that can be held, about 1e308.",
                "Project fewer steps, or check the rates.");
      }
    }
  }

  private void project(Plan plan, ProjectionSink sink) {
    first.requireUsable();
    Start start =
        first instanceof EquationMember text
            ? new Start(model.equations(started(text, monitor)))
            : null;
    double[] state = start == null ? counts((MatrixMember) first, monitor) : start.initialValues();
    if (start != null && first.kind() == ModelKind.MATRIX) {
      checkCounts(state, first.stages());
    }
    StepHistory history =
        new StepHistory(
            start == null ? 0 : start.time(),
            start == null ? Past.NONE : start,
            state.length,
            plan.steps());
    new Course(turns(plan.sequence(), history), names, first.outputs(), history, sink, monitor)
        .run(state, plan.steps(), plan.eachSeason());
  }

  private List<Course.Turn> turns(List<String> sequence, StepHistory history) {
    if (sequence.isEmpty()) {
      Step step = model.members().size() == 1 ? step(first, history) : seasons();
      return List.of(Course.Turn.of(first.name(), step));
    }
    Map<String, Course.Turn> turns = new HashMap<>();
    for (String name : sequence) {
      turns.computeIfAbsent(name, key -> Course.Turn.of(name, step(model.member(name), history)));
    }
    return sequence.stream().map(turns::get).toList();
  }

  private Step seasons() {
    return new MatrixStep(
        model.memberNames(), model.seasons().stream().map(MatrixMember::matrix).toList());
  }

  private Step step(Member member, StepHistory history) {
    monitor.progress(0);
    member.requireUsable();
    boolean fits =
        member instanceof MatrixMember
            ? new HashSet<>(member.states()).equals(new HashSet<>(names))
            : member.states().equals(names);
    if (!fits || !member.outputs().equals(first.outputs())) {
      throw new BadInputException(
          "Matrices in a sequence must have the same "
              + (fits ? "outputs" : "stages")
              + ", but "
              + Names.quote(first.name())
              + " has "
              + Names.list(fits ? first.outputs() : names)
              + " and "
              + Names.quote(member.name())
              + " has "
              + Names.list(fits ? member.outputs() : member.states())
              + ".");
    }
    return member instanceof EquationMember text
        ? new TextStep(model.equations(text), history, monitor)
        : new MatrixStep(
            List.of(""),
            List.of(((MatrixMember) member).matrix().reordered(member.states(), names)));
  }

  /** The starting counts of a matrix, or for want of any 1 of each stage, with a warning. */
  public static double[] counts(MatrixMember matrix, Monitor monitor) {
    Map<String, Double> given =
        matrix.start().isEmpty() ? oneOfEach(matrix, monitor) : matrix.start();
    double[] counts =
        matrix.states().stream().mapToDouble(stage -> given.getOrDefault(stage, 0.0)).toArray();
    checkCounts(counts, matrix.states());
    return counts;
  }

  /** The text, or for stages without any starting value the text with 1 of each, and a warning. */
  public static EquationMember started(EquationMember text, Monitor monitor) {
    return text.equations().hasStart() || text.kind() != ModelKind.MATRIX
        ? text
        : text.withStart(oneOfEach(text, monitor));
  }

  private static Map<String, Double> oneOfEach(Member member, Monitor monitor) {
    monitor.warn("No starting values were given, so every stage starts with 1.");
    return member.stages().stream().collect(Collectors.toMap(stage -> stage, stage -> 1.0));
  }

  static void checkCounts(double[] counts, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (counts[i] < 0) {
        throw new BadInputException(
            "The starting value of "
                + Names.quote(names.get(i))
                + " is "
                + Numbers.brief(counts[i])
                + ", but a count cannot be negative.");
      }
    }
  }
}
