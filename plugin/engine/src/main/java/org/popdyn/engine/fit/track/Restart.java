package org.popdyn.engine.fit.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.orbit.Quiet;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;

/**
 * Writes a fitted model that starts at a group's last observation: with the state that it has
 * reached there, the history that its delays need, and its age distribution.
 */
public final class Restart {
  /** The history reaches back so many of the longest delays, so that these can still be changed. */
  private static final double SPARE = 1.5;

  /** A restart that goes on within this share of the run that it cuts has kept all it needs. */
  private static final double FAITHFUL = 0.01;

  private static final double LOOSEST = 1e-6;
  private static final int POINTS_IN_A_LINE = 4;

  private final Track track;
  private final Monitor monitor;
  private final Model plain;
  private final Runs runs;
  private final Equations equations;
  private final double start;
  private final double end;
  private final double tolerance;
  private final Monitor quiet;

  /**
   * Prepares the track's model with these values.
   *
   * @param observed whether it is set to the observations on the way, or runs freely
   */
  public Restart(
      Track track,
      Map<String, Double> values,
      boolean observed,
      double tolerance,
      Monitor monitor) {
    this.track = track;
    this.tolerance = tolerance;
    this.monitor = monitor;
    UnaryOperator<Member> fitted = member -> member.withParameters(values);
    plain = track.model().map(fitted);
    end = track.group().lastTime();
    quiet = new Quiet(() -> monitor.progress(1));
    runs = Runs.of(observed ? track.anchored().map(fitted) : plain, quiet);
    equations = runs.equations();
    start = Start.timeOf(equations);
    if (observed) {
      track.warnOfAnchoring(monitor);
    }
  }

  /** The model from the last observation on, with what the uncertainty of the fit becomes there. */
  public Model model(@Nullable Uncertainty fitted, int threads) {
    Model model =
        write(
            fitted == null
                ? List.of()
                : IntStream.range(0, fitted.draws().size()).mapToObj(fitted::draw).toList());
    return fitted == null
        ? model
        : model.withUncertainty(
            new LastStates(track, runs, tolerance)
                .carry(fitted, parameters(), model, threads, monitor));
  }

  /** The parameter from which each stage or state starts. */
  private Map<String, String> parameters() {
    EquationMember old = (EquationMember) plain.typical();
    Map<String, String> names = new LinkedHashMap<>();
    old.stages().forEach(state -> names.put(state, Starts.parameterOf(state, old)));
    return names;
  }

  private Model write(List<Map<String, Double>> draws) {
    EquationMember old = (EquationMember) plain.typical();
    double[] last = rows(runs, end)[0];
    Map<String, Double> state = new LinkedHashMap<>();
    old.states().forEach(name -> state.put(name, last[runs.columns().indexOf(name)]));
    Map<String, String> densities = densities();
    Memory memory = Memory.of(equations);
    double reach = memory.reach(equations);
    for (Map<String, Double> draw : memory.isEmpty() ? List.<Map<String, Double>>of() : draws) {
      reach = Math.max(reach, memory.reach(runs.with(draw)));
    }
    Model past = plain;
    for (Series history : histories(memory, SPARE * reach)) {
      past = past.withSeries(history);
    }
    Model model = started(past, state, densities, false);
    boolean aged = equations.kind() == ModelKind.AGE;
    if (difference(model, aged ? old.outputs() : old.states(), end) > (aged ? 1e-3 : 0)) {
      // A test that holds at the start would set its event off anew.
      model = started(past, state, densities, true);
    }
    check(model, Math.max(reach, (end - start) / 10));
    return model;
  }

  private Model started(
      Model model, Map<String, Double> state, Map<String, String> densities, boolean tests) {
    EquationMember old = (EquationMember) model.typical();
    String text = Rewriting.withDensities(LaterStart.of(old, end, tests), densities);
    Map<String, Double> totals = new HashMap<>(state);
    totals.keySet().removeAll(parameters().keySet());
    EquationMember started =
        new EquationMember(old.name(), text)
            .withStart(totals)
            .withStartParameters(parameters(), state);
    return model.map(unused -> started);
  }

  private List<Series> histories(Memory memory, double reach) {
    if (memory.isEmpty() || (reach == 0 && !memory.open())) {
      return List.of();
    }
    Start before = Memory.startOf(equations, quiet);
    Function<double[], double[][]> past = times -> past(times, before);
    IntFunction<Map<Double, Double>> points;
    if (equations.kind().movesInSteps()) {
      double[] times =
          DoubleStream.iterate(end - Math.ceil(reach), time -> time < end + 0.5, time -> time + 1)
              .toArray();
      double[][] rows = past.apply(times);
      points = state -> pointsOf(times, rows, state);
    } else {
      double from = memory.open() ? Math.min(2 * start - end, end - reach) : end - reach;
      points = new Sketch(from, end, past)::of;
    }
    boolean whole = before.hasConstantHistory() && memory.open();
    List<Series> histories = new ArrayList<>();
    for (int state : memory.states()) {
      Map<Double, Double> table = points.apply(state);
      histories.add(
          new Series(
              equations.stateNames().get(state),
              Series.Use.HISTORY,
              List.copyOf(table.keySet()),
              List.copyOf(table.values()),
              whole ? Series.Extension.NEAREST : Series.Extension.NONE,
              Series.Extension.NONE));
    }
    return histories;
  }

  private static Map<Double, Double> pointsOf(double[] times, double[][] rows, int state) {
    Map<Double, Double> points = new LinkedHashMap<>();
    IntStream.range(0, times.length)
        .filter(row -> Double.isFinite(rows[row][state]))
        .forEach(row -> points.put(times[row], rows[row][state]));
    return points;
  }

  /** The states at some rising times, which may lie before the old start. */
  private double[][] past(double[] times, Start before) {
    double first = equations.kind().movesInSteps() ? start - 0.5 : start;
    int states = plain.typical().states().size();
    double[] later = DoubleStream.of(times).filter(time -> time >= first).toArray();
    return Stream.concat(
            DoubleStream.of(times)
                .filter(time -> time < first)
                .mapToObj(before::historyAt)
                .map(double[]::clone),
            later.length == 0 ? Stream.empty() : Stream.of(rows(runs, later)))
        .map(row -> Arrays.copyOf(row, states))
        .toArray(double[][]::new);
  }

  /** Each population's density at the end, as an expression. */
  private Map<String, String> densities() {
    Map<String, String> densities = new LinkedHashMap<>();
    if (equations.kind() != ModelKind.AGE) {
      return densities;
    }
    AgeSolver solver = new AgeSolver(equations, OutputTimes.of(end), quiet);
    double oldest = Double.isFinite(solver.lastAge()) ? solver.lastAge() : 2 * solver.oldestAge();
    Sketch sketch = new Sketch(0, oldest, ages -> densitiesAt(ages, solver));
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    List<AgeStructure.Population> populations = equations.ages().populations();
    for (int p = 0; p < populations.size(); p++) {
      Term lastAge = populations.get(p).lastAge();
      double last = lastAge == null ? oldest : fixed.value(lastAge);
      StringBuilder table = new StringBuilder("linear(age");
      int count = 0;
      for (Map.Entry<Double, Double> point : sketch.of(p).entrySet()) {
        if (point.getKey() < last || last == oldest) {
          table.append(count++ % POINTS_IN_A_LINE == 0 ? ",\n  " : ", ");
          table.append(Numbers.brief(point.getKey(), 12)).append(", ");
          table.append(Numbers.brief(Math.max(0, point.getValue())));
        }
      }
      String window = lastAge == null ? " to age " + Numbers.brief(last, 12) : "";
      densities.put(populations.get(p).name(), table + ")" + window);
    }
    return densities;
  }

  private double[][] densitiesAt(double[] ages, AgeSolver solver) {
    List<double[]> rows = new ArrayList<>();
    solver.solve(
        Math.max(tolerance, LOOSEST),
        (time, states, outputs, error) -> {},
        ages,
        (time, age, densities) -> rows.add(densities.clone()));
    return rows.toArray(double[][]::new);
  }

  /** Warns if the restarted model does not go on as the run that it was cut from. */
  private void check(Model model, double span) {
    double step = equations.kind().movesInSteps() ? Math.max(1, Math.rint(span / 4)) : span / 4;
    double[] times = DoubleStream.of(1, 2, 3, 4).map(count -> end + count * step).toArray();
    try {
      rows(runs, times);
    } catch (BadInputException | RunFailedException noFuture) {
      // Its inputs may end with the data, and then there is nothing to compare.
      return;
    }
    Member member = model.typical();
    double miss =
        difference(
            model, member.populations().isEmpty() ? member.stages() : member.outputs(), times);
    if (miss > FAITHFUL) {
      monitor.warn(
          "The restarted model differs by up to "
              + Numbers.brief(100 * miss, 2)
              + "% from the fitted one if that is run on to time "
              + Numbers.brief(times[times.length - 1])
              + ". Its past is kept as a table, to about four digits, and this model magnifies the difference. For exact values, do not restart it.");
    }
  }

  /** The largest difference between the restart and the run, as a share of a column's peak. */
  private double difference(Model model, List<String> names, double... times) {
    Runs restarted = Runs.of(model, quiet);
    double[][] own = rows(runs, times);
    double[][] other;
    try {
      other = rows(restarted, times);
    } catch (BadInputException | RunFailedException e) {
      throw new RunFailedException(
          "The fitted model cannot be restarted at the last observation. " + e.getMessage());
    }
    double worst = 0;
    for (String name : names) {
      double peak = 0;
      double miss = 0;
      for (int row = 0; row < times.length; row++) {
        double value = own[row][runs.columns().indexOf(name)];
        peak = Math.max(peak, Math.abs(value));
        miss = Math.max(miss, Math.abs(other[row][restarted.columns().indexOf(name)] - value));
      }
      worst = miss > 0 ? Math.max(worst, miss / Math.max(peak, miss)) : worst;
    }
    return worst;
  }

  private double[][] rows(Runs of, double... times) {
    return of.table(Map.of(), OutputTimes.of(times), tolerance, quiet);
  }
}
