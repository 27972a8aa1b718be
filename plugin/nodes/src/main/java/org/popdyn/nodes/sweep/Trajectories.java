package org.popdyn.nodes.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.delay.Family;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.parallel.Parallel;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.sweep.Points;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.TrajectorySink;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.solve.TimeSettings;
import org.popdyn.nodes.solve.TrajectoryTable;
import org.popdyn.nodes.table.RowSink;

/** Runs every point of a sweep over the same times. */
final class Trajectories {
  private static final String ADVICE = "Choose fewer points or fewer times, or use shards.";

  private final Study study;
  private final Settings settings;
  private final int width;
  private final Family family = new Family();

  @SuppressWarnings("ArrayRecordComponent") // It is only handed on.
  private record Moment(double time, double[] states, double[] outputs) {}

  /** The rows of one point, as far as it got. */
  @SuppressWarnings("ArrayRecordComponent") // It is only handed on.
  private record Course(int point, double[] values, List<Moment> rows, @Nullable String failure) {}

  /** Refuses times that do not fit the model, and a table that would be too large. */
  Trajectories(Study study, Settings settings, int width) {
    this.study = study;
    this.settings = settings;
    this.width = width;
    OutputTimes times = times(study.own);
    Limits.checkOutputCells((double) times.count() * study.size, width, ADVICE);
    if (study.own.kind().movesInSteps()) {
      Runs.requireCensuses(times, Start.timeOf(study.own));
    }
  }

  private OutputTimes times(Equations equations) {
    double start = Start.timeOf(equations);
    Settings own = settings;
    if (equations.kind().movesInSteps() && own.get(TimeSettings.STEP).isEmpty()) {
      own = own.with(TimeSettings.STEP, OptionalDouble.of(1));
    }
    return TimeSettings.times(own, start, study.model.clock(), width);
  }

  void write(RowSink rows, int threads, Monitor monitor) {
    FewWarnings few = new FewWarnings(monitor);
    TrajectorySink writer = TrajectoryTable.writer(rows, study.model.clock());
    Parallel.inOrder(
        study.size,
        threads,
        4,
        monitor,
        (index, quiet) -> run(study.first + index, quiet),
        course -> {
          for (Moment row : course.rows) {
            SweepTables.writePoint(rows, study, course.point, course.values);
            writer.accept(row.time, row.states, row.outputs);
          }
          if (course.failure != null) {
            few.warn(
                "The trajectory of %s ends early. %s"
                    .formatted(study.describe(course.point, course.values), course.failure));
          }
        });
    few.finish("Those trajectories have fewer rows.");
  }

  private Course run(int point, Monitor quiet) {
    double[] values = study.at(point);
    List<Moment> rows = new ArrayList<>();
    // An expression for the quantity is a further output, and no column.
    int shown = study.spec.outputs().size();
    TrajectorySink sink =
        (time, states, outputs) ->
            rows.add(new Moment(time, states.clone(), Arrays.copyOf(outputs, shown)));
    try {
      Equations equations = study.variants.with(Points.named(study.names(), values));
      Runs.run(
          equations, family, times(equations), settings.get(SweepSettings.TOLERANCE), sink, quiet);
      return new Course(point, values, rows, null);
    } catch (BadInputException | RunFailedException failure) {
      return new Course(point, values, rows, failure.getMessage());
    }
  }
}
