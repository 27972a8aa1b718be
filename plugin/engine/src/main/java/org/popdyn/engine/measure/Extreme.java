package org.popdyn.engine.measure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.age.AgeRuns;
import org.popdyn.engine.delay.Family;
import org.popdyn.engine.delay.StepTimes;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.Censuses;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.TrajectorySink;

/**
 * The least or greatest value of a state or output in a span of time, on either side of each event
 * that follows the span's beginning. In continuous time a first run is read in each of the solver's
 * steps, and a second one closely around the most promising turns.
 *
 * @param since the beginning of the span; empty for the model's start
 */
public record Extreme(
    Runs runs, String name, boolean least, OptionalDouble since, double until, double tolerance)
    implements Measure {
  /** The readings in a step of the age solver. */
  private static final int IN_A_STRIDE = 8;

  /** The age solver checks its error against a run that is finer by this factor. */
  private static final double FINER = 30;

  @Override
  public double value(Map<String, Double> values, Monitor monitor) {
    Equations equations = runs.with(values);
    double start = Start.timeOf(equations);
    double from = Math.max(start, since.orElse(start));
    if (until < from) {
      throw new BadInputException("The span of time ends before the model's start.");
    }
    Troughs troughs = new Troughs(from);
    if (equations.kind().movesInSteps()) {
      project(equations, start, from, troughs, monitor);
    } else {
      if (until > from && equations.kind() == ModelKind.AGE) {
        stride(equations, from, troughs, monitor);
      } else if (until > from) {
        new Family()
            .prepare(equations)
            .solve(new StepTimes(from, until), tolerance, sink(troughs::survey), monitor);
      }
      Runs.run(equations, troughs.closeTimes(until), tolerance, sink(troughs::polish), monitor);
    }
    return least ? troughs.lowest(name) : 0 - troughs.lowest(name);
  }

  @Override
  public double accuracy() {
    return AtTime.accuracy(runs, tolerance);
  }

  private interface Taker {
    void take(double time, double value);
  }

  private TrajectorySink sink(Taker taker) {
    int column = runs.columns().indexOf(name);
    return (time, states, outputs) ->
        taker.take(
            time,
            signed(column < states.length ? states[column] : outputs[column - states.length]));
  }

  private double signed(double value) {
    return least ? value : -value;
  }

  private void project(
      Equations equations, double start, double from, Troughs troughs, Monitor monitor) {
    double blur = Censuses.blur(start, equations.calendar());
    double steps = Math.floor(until - start + blur);
    if (start + steps < from - blur || steps > Integer.MAX_VALUE) {
      throw new BadInputException(
          "The model moves in whole steps, and the span of time must hold from 1 to 2 billion censuses.");
    }
    TrajectorySink after =
        sink(
            (time, value) -> {
              if (time >= from - blur) {
                troughs.count(time, value);
              }
            });
    TrajectorySink before =
        (time, states, outputs) -> {
          if (time > from + blur) {
            after.accept(time, states, outputs);
          }
        };
    Projection.run(equations, (int) steps, before, after, monitor);
  }

  private void stride(Equations equations, double from, Troughs troughs, Monitor monitor) {
    // A stride has no tallies, so one is read as a further output.
    List<Equations.Output> outputs = new ArrayList<>(equations.outputs());
    int state = equations.stateNames().indexOf(name);
    if (state >= 0) {
      outputs.add(new Equations.Output(name, requireNonNull(equations.meanings().get(name))));
    }
    int column =
        equations.stageCount()
            + (state >= 0 ? outputs.size() - 1 : equations.outputNames().indexOf(name));
    new AgeRuns(equations.with(equations.parameters(), outputs, equations.tallies()))
        .fromStart(until, Math.max(1e-13, tolerance / FINER), monitor)
        .follow(
            from,
            until,
            Long.MAX_VALUE,
            stride -> {
              for (int i = 0; i <= IN_A_STRIDE; i++) {
                double time =
                    i == IN_A_STRIDE
                        ? stride.end()
                        : stride.begin() + (stride.end() - stride.begin()) * i / IN_A_STRIDE;
                troughs.survey(time, signed(stride.at(time)[column]));
              }
            });
  }
}
