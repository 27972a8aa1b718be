package org.popdyn.engine.matrix;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.matrix.ProjectionSink.Place;
import org.popdyn.engine.trajectory.NegativeWatch;
import org.popdyn.engine.trajectory.Recorder;
import org.popdyn.engine.trajectory.TrajectorySink;

/** The loop of a projection: takes the steps in turn, and hands on the rows. */
final class Course {
  private static final int STEPS_BETWEEN_REPORTS = 16;
  static final double ROUNDING_SLACK = 1e-14;

  /** A member's step, with the place after each of its seasons. */
  record Turn(Step step, List<Place> places) {
    static Turn of(String member, Step step) {
      List<String> seasons = step.seasons();
      return new Turn(
          step,
          IntStream.range(0, seasons.size())
              .mapToObj(
                  i ->
                      new Place(
                          member,
                          seasons.get(i).isEmpty() ? null : seasons.get(i),
                          i == seasons.size() - 1))
              .toList());
    }
  }

  private final List<Turn> turns;
  private final List<String> names;
  private final StepHistory history;
  private final Recorder recorder;
  private final Monitor monitor;
  private final List<String> outputNames;
  private @Nullable Recorder beforeEvents;
  private Step step;
  private Place place = Place.START;
  private double now;
  private double shownTime;

  Course(
      List<Turn> turns,
      List<String> names,
      List<String> outputNames,
      StepHistory history,
      ProjectionSink sink,
      Monitor monitor) {
    this.turns = turns;
    this.names = names;
    this.outputNames = outputNames;
    this.history = history;
    this.monitor = monitor;
    step = turns.get(0).step();
    now = history.startTime();
    recorder =
        new Recorder(
            outputNames,
            this::outputs,
            (time, state, outputs) -> sink.accept(place, shownTime, state, outputs),
            monitor);
  }

  Course showingBeforeEvents(@Nullable TrajectorySink sink) {
    beforeEvents = sink == null ? null : new Recorder(outputNames, this::outputs, sink, monitor);
    return this;
  }

  private void outputs(double time, double[] state, double[] results) {
    step.outputs(time, state, results);
  }

  void run(double[] state, int steps, boolean eachSeason) {
    NegativeWatch negatives = new NegativeWatch(names, state, ROUNDING_SLACK, monitor);
    IntToDoubleFunction present = unused -> now;
    for (long done = 0; done <= steps; done++) {
      if (done > 0) {
        advance(turns.get((int) ((done - 1) % turns.size())), state, eachSeason);
        now = history.startTime() + done;
        Projection.requireFinite(state, names, now);
        if (beforeEvents != null) {
          beforeEvents.record(now, state);
        }
      }
      step.arrive(now, state);
      negatives.check(state, present);
      history.add(state);
      shownTime = now;
      recorder.record(now, state);
      if (done % STEPS_BETWEEN_REPORTS == 0 && done < steps) {
        monitor.progress((double) done / steps);
      }
    }
  }

  private void advance(Turn turn, double[] state, boolean eachSeason) {
    if (turn.step() != step) {
      turn.step().follow(step, now);
      step = turn.step();
    }
    int seasons = turn.places().size();
    for (int season = 0; season < seasons; season++) {
      step.advance(season, now, state);
      place = turn.places().get(season);
      if (eachSeason && !place.census()) {
        shownTime = now + (season + 1.0) / seasons;
        Projection.requireFinite(state, names, shownTime);
        recorder.record(now, state);
      }
    }
  }
}
