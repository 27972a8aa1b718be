package org.popdyn.engine.trajectory;

import java.util.List;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;

/** What {@link Events} need of the run in which they fire. */
public interface EventHost {
  Equations equations();

  double startTime();

  /** How far an event may lie from this time and still count as at it. */
  double blur(double time);

  double valueOf(Term fixed);

  /** Code for the new values that an event gives. */
  Formula compile(List<Term> values);

  Past past();

  /** Evaluates the tests of the when events, in order. */
  void test(double time, double[] state, double[] results);

  /** The time at which {@link #test} really looks, if it keeps clear of jumps. */
  default double testTime(double time) {
    return time;
  }

  /** Gives the states the finite values that an event has worked out. */
  void change(Event event, double time, double[] values, double[] state);
}
