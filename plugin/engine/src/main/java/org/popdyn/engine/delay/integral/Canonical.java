package org.popdyn.engine.delay.integral;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** An integral in {@link Registers} and {@link Coordinates}, however it was spelt. */
final class Canonical {
  final Terms terms = new Terms();
  final Registers registers = new Registers(terms);
  final Coordinates coordinates;
  final Term body;

  /** Whether the variable is the age. If not, the age is t less the variable. */
  final boolean countsBack;

  /** The age at each limit, or NaN where that is not fixed. */
  final double[] fixedAges = new double[2];

  /** What to put in the registers. The first is the time at which the variable is zero. */
  final List<Term> present = new ArrayList<>();

  Canonical(Term integral, Equations equations) {
    Term hoisted =
        terms.integral(
            registers.hoist(integral.body()),
            integral.index(),
            integral.argument(0),
            integral.argument(1));
    coordinates =
        new Coordinates(terms, hoisted, terms.state(Registers.TIME), terms.state(Registers.AGE));
    body = coordinates.body();
    countsBack = coordinates.countsBack();
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    for (int i = 0; i < fixedAges.length; i++) {
      Term limit = integral.argument(i);
      Term age = countsBack ? limit : terms.fixedDelayOf(limit);
      fixedAges[i] = age != null && age.isFixed() ? fixed.value(age) : Double.NaN;
    }
    present.add(registers.restore(coordinates.shift()));
    present.add(terms.constant(0));
    present.addAll(registers.present());
  }
}
