package org.popdyn.engine.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Lookup;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.trajectory.Cause;
import org.popdyn.engine.trajectory.NegativeWatch;
import org.popdyn.engine.trajectory.Recorder;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.TrajectorySink;
import org.popdyn.engine.trajectory.Undefined;

/**
 * Projects a matrix model or a map step by step. The only error is rounding. A run fails, naming
 * the state and the time, if a state overflows or stops being a number, or if a rate of a stage
 * model is negative.
 */
public final class Projection {
  private static final int STEPS_BETWEEN_REPORTS = 16;
  private static final double ROUNDING_SLACK = 1e-14;

  private final List<String> names;
  private final int steps;
  private final TrajectorySink sink;
  private final Monitor monitor;

  private Projection(List<String> names, int steps, TrajectorySink sink, Monitor monitor) {
    this.names = names;
    this.steps = steps;
    this.sink = sink;
    this.monitor = monitor;
  }

  /**
   * Gives a row for the start and one for each step. The model has one member, or its members are
   * seasons.
   */
  public static void run(Model model, int steps, TrajectorySink sink, Monitor monitor) {
    List<Member> members = model.members();
    if (model.kind() == ModelKind.DIFFERENTIAL
        || (members.size() > 1 && model.role() != Role.SEASONS)) {
      throw new IllegalArgumentException("Not one model that moves in steps");
    }

    Projection projection = new Projection(members.get(0).states(), steps, sink, monitor);
    if (members.size() == 1 && members.get(0) instanceof EquationMember text) {
      projection.projectText(model.map(only -> projection.started(text)).equations());
    } else {
      projection.projectMatrices(members.stream().map(Projection::usable).toList());
    }
  }

  static void requireFinite(double[] state, List<String> names, double time) {
    for (int i = 0; i < state.length; i++) {
      if (!Double.isFinite(state[i])) {
        String name = Names.quote(names.get(i));
        throw new RunFailedException(
            Double.isNaN(state[i])
                ? name + " is not a number at time " + Numbers.brief(time) + ". " + Undefined.ADVICE
                : name
                    + " blows up at time "
                    + Numbers.brief(time)
                    + ": it passes the largest number that can be held, about 1e308. Project fewer steps, or check the rates.");
      }
    }
  }

  private static MatrixMember usable(Member member) {
    if (!(member instanceof MatrixMember matrix)) {
      throw new BadInputException(
          "Only numeric matrices can be joined as seasons. In model text, use season lines.");
    }
    if (matrix.problem() != null) {
      throw new BadInputException(
          "The matrix " + Names.quote(matrix.name()) + " cannot be used. " + matrix.problem());
    }
    return matrix;
  }

  private void projectMatrices(List<MatrixMember> seasons) {
    Map<String, Double> given =
        seasons.get(0).start().isEmpty() ? oneOfEach() : seasons.get(0).start();
    double[] counts = names.stream().mapToDouble(stage -> given.getOrDefault(stage, 0.0)).toArray();
    checkCounts(counts);
    double[] next = new double[counts.length];
    Step step =
        (time, state) -> {
          for (MatrixMember season : seasons) {
            season.matrix().project(state, next);
            System.arraycopy(next, 0, state, 0, next.length);
          }
        };
    Recorder.Outputs total =
        (time, state, results) -> {
          results[0] = 0;
          for (double count : state) {
            results[0] += count;
          }
        };
    iterate(0, counts, step, new Recorder(MatrixMember.OUTPUTS, total, sink, monitor)::record);
  }

  private void projectText(Equations equations) {
    equations.warnings().forEach(monitor::warn);
    Start start = new Start(equations);
    double[] state = start.initialValues();
    boolean staged = equations.kind() == ModelKind.MATRIX;
    if (staged) {
      checkCounts(state);
    }
    List<Formula> formulas =
        staged
            ? equations.seasons().stream()
                .map(
                    season ->
                        equations.compile(
                            season.flows().stream().map(Equations.Flow::rate).toList()))
                .toList()
            : List.of(equations.compile(equations.updates()));
    List<Term> outputTerms = equations.outputTerms();
    Formula outputs = equations.compileOutputs();
    List<Lookup> lookups = new ArrayList<>(outputs.lookups());
    formulas.forEach(formula -> lookups.addAll(formula.lookups()));
    StepHistory history = new StepHistory(start, state.length, lookups, steps);
    Recorder recorder =
        new Recorder(
            equations.outputNames(),
            (time, now, results) -> {
              outputs.evaluate(time, now, history, results);
              Cause.requireNone(equations, outputTerms, time, now, history, results);
            },
            sink,
            monitor);
    iterate(
        start.time(),
        state,
        staged
            ? new StageStep(equations, formulas, history, monitor)
            : mapStep(equations, formulas.get(0), history),
        (time, census) -> {
          history.add(census);
          recorder.record(time, census);
        });
  }

  private Step mapStep(Equations equations, Formula formula, Past past) {
    double[] next = new double[names.size()];
    return (time, state) -> {
      formula.evaluate(time, state, past, next);
      Cause.requireNone(equations, equations.updates(), time, state, past, next);
      System.arraycopy(next, 0, state, 0, next.length);
    };
  }

  private EquationMember started(EquationMember text) {
    boolean given = text.equations().states().stream().anyMatch(Equations.State::started);
    return given || text.kind() != ModelKind.MATRIX ? text : text.withStart(oneOfEach());
  }

  private Map<String, Double> oneOfEach() {
    monitor.warn("No starting values were given, so every stage starts with 1.");
    return names.stream().collect(Collectors.toMap(stage -> stage, stage -> 1.0));
  }

  private void checkCounts(double[] counts) {
    for (int i = 0; i < counts.length; i++) {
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

  /** Takes the state at each time. */
  private interface Census {
    void take(double time, double[] state);
  }

  private void iterate(double start, double[] state, Step step, Census census) {
    NegativeWatch negatives = new NegativeWatch(names, state, ROUNDING_SLACK, monitor);
    double[] now = {start};
    IntToDoubleFunction present = unused -> now[0];
    census.take(start, state);
    for (int done = 0; done < steps; done++) {
      if (done % STEPS_BETWEEN_REPORTS == 0) {
        monitor.progress((double) done / steps);
      }
      step.advance(now[0], state);
      now[0] = start + (done + 1);
      requireFinite(state, names, now[0]);
      negatives.check(state, present);
      census.take(now[0], state);
    }
  }
}
