package org.popdyn.engine.delay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Cover;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Encloses the values that terms take over a stretch of time. For the time that is exact; a state
 * is taken to bend at most once, as it does within a step.
 */
final class Ranges implements Cover {
  private final DelaySystem system;
  private final Enclosure enclosure;
  private final Bounds[] times;

  /** The bounds on the states, delayed states and integrals, and the code that reads them. */
  private final Bounds[] readings;

  private final @Nullable Formula reader;
  private final double[] first;
  private final double[] middle;
  private final double[] last;

  Ranges(List<Term> roots, DelaySystem system) {
    this.system = system;
    enclosure = new Enclosure(roots, Evaluator.of(system.problem.equations.parameterValues()));
    times =
        enclosure.inputs().stream()
            .filter(input -> input.op() == Op.TIME)
            .map(enclosure::of)
            .toArray(Bounds[]::new);
    List<Term> read = enclosure.inputs().stream().filter(Term::usesState).toList();
    readings = read.stream().map(enclosure::of).toArray(Bounds[]::new);
    reader = read.isEmpty() ? null : system.problem.formula(read, () -> read);
    first = new double[readings.length];
    middle = new double[readings.length];
    last = new double[readings.length];
  }

  /** Takes the states to stay as they are at this time, until a course is covered. */
  void freeze(double time, double[] state) {
    if (reader != null) {
      reader.evaluate(time, state, system, first);
      for (int i = 0; i < readings.length; i++) {
        readings[i].set(first[i]);
      }
    }
  }

  /** Works out every range for this stretch, with the states frozen. */
  @Override
  public void cover(double from, double to) {
    for (Bounds time : times) {
      time.set(from, to);
    }
    enclosure.propagate();
  }

  /** Works out every range for this stretch of a course. */
  void cover(double from, double to, Course course) {
    if (reader != null) {
      double half = from + (to - from) / 2;
      reader.evaluate(from, course.at(from), system, first);
      reader.evaluate(half, course.at(half), system, middle);
      reader.evaluate(to, course.at(to), system, last);
    }
    for (int i = 0; i < readings.length; i++) {
      readings[i].setAround(first[i], middle[i], last[i]);
    }
    cover(from, to);
  }

  @Override
  public Bounds of(Term term) {
    return enclosure.of(term);
  }
}
