package org.popdyn.engine.delay;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Rounding;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.EventHost;
import org.popdyn.engine.trajectory.Events;

/** Lets events act on a run in continuous time. */
record DelayEvents(DelaySystem system) implements EventHost {
  static Events of(DelaySystem system, double end, Monitor monitor) {
    return new Events(system.problem.equations.events(), new DelayEvents(system), end, monitor);
  }

  @Override
  public Equations equations() {
    return system.problem.equations;
  }

  @Override
  public double startTime() {
    return system.start.time();
  }

  @Override
  public double blur(double time) {
    return system.resolution.blur(time);
  }

  @Override
  public double valueOf(Term fixed) {
    return system.problem.valueOf(fixed);
  }

  @Override
  public Formula compile(List<Term> values) {
    return system.problem.formula(values, () -> Rounding.atRoundTimes(values));
  }

  @Override
  public Past past() {
    return system;
  }

  @Override
  public void test(double time, double[] state, double[] results) {
    system.evaluate(DelayProblem.Code.TESTS, time, state, results);
  }

  @Override
  public double testTime(double time) {
    return system.inside(time);
  }

  @Override
  public void change(Event event, double time, double[] values, double[] state) {
    event.apply(values, state);
    system.history.restart(state);
  }
}
