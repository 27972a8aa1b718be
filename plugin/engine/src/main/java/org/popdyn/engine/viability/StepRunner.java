package org.popdyn.engine.viability;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.matrix.Stepwise;
import org.popdyn.engine.viability.chance.Fortune;
import org.popdyn.engine.viability.chance.Individuals;

/** Runs of stage models that are written as text, and of maps. */
final class StepRunner implements Runner {
  private static final int STEPS_BETWEEN_REPORTS = 64;

  private final Subject subject;
  private final DrawnText text;
  private final Stepwise.Code code = new Stepwise.Code();
  private final int stages;
  private final boolean demographic;
  private final double[] counted = new double[1];

  StepRunner(Subject subject, boolean demographic) {
    this.demographic = demographic;
    this.subject = subject;
    text = new DrawnText(subject, subject.timeline);
    stages = subject.equations.get(0).stageCount();
  }

  @Override
  public void run(Fortune fortune, Trace trace, Monitor monitor) {
    Timeline timeline = subject.timeline;
    Individuals whole = demographic ? fortune.individuals() : null;
    Stepwise run = new Stepwise(text.draw(fortune), timeline.steps(), whole, code, monitor);
    census(run, 0, whole, trace, monitor);
    for (int step = 0; !trace.isComplete(); step++) {
      run.advance(fortune.matrix(step));
      round(run, whole);
      subject.deaths.strike(run.state(), fortune, timeline, step, whole);
      census(run, step + 1, whole, trace, monitor);
      if (step % STEPS_BETWEEN_REPORTS == STEPS_BETWEEN_REPORTS - 1) {
        monitor.progress((double) step / timeline.steps());
      }
    }
  }

  private void census(
      Stepwise run, int steps, @Nullable Individuals whole, Trace trace, Monitor monitor) {
    text.forcing.atCensus(true);
    run.arrive();
    round(run, whole);
    run.census(counted);
    text.forcing.atCensus(false);
    trace.add(counted[0], subject.timeline.time(steps), monitor);
    if (subject.proportional && whole == null) {
      double size = 0;
      for (int i = 0; i < stages; i++) {
        size += Math.abs(run.state()[i]);
      }
      if (!Trace.isModerate(size)) {
        run.scale(trace.rescale(size));
      }
    }
  }

  private void round(Stepwise run, @Nullable Individuals whole) {
    if (whole != null) {
      whole.round(run.state(), stages);
    }
  }
}
