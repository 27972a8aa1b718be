package org.popdyn.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** The body of an integral: its values, and what interval arithmetic tells of a stretch of it. */
final class Integrand {
  /** A knot this close to the end of a stretch, as a share of its size, is that end. */
  private static final double ROUNDING = 1e-13;

  private final Term integral;
  private final Scope scope;
  private final Formula formula;
  private final Enclosure enclosure;
  private final double[] result = new double[1];

  /** Terms that are constant wherever the body has no jump or kink. */
  private final List<Term> switches = new ArrayList<>();

  private final List<Term> tables = new ArrayList<>();
  private final List<Term> inner = new ArrayList<>();

  /** The range of this integral's own values, while it is sampled as part of another. */
  private double least = Double.POSITIVE_INFINITY;

  private double greatest = Double.NEGATIVE_INFINITY;

  Integrand(Term integral, Scope scope) {
    this.integral = integral;
    this.scope = scope;
    List<Term> body = List.of(integral.body());
    formula = new Kernel(body).bind(Functions.NO_PARAMETERS);
    Terms terms = new Terms();
    for (Term part : Term.inOrder(body, Term::isFixed)) {
      switch (part.op()) {
        case FLOOR, LESS, AT_MOST -> switches.add(part);
        case MOD ->
            switches.add(
                terms.apply(Op.FLOOR, terms.apply(Op.DIVIDE, part.argument(0), part.argument(1))));
        case MIN, MAX -> switches.add(terms.apply(Op.LESS, part.argument(0), part.argument(1)));
        case ABS -> switches.add(terms.apply(Op.LESS, part.argument(0), terms.constant(0)));
        case TABLE -> tables.add(part);
        case INTEGRAL -> inner.add(part);
        default -> {}
      }
    }
    List<Term> roots = new ArrayList<>(switches);
    roots.addAll(body);
    enclosure = new Enclosure(roots, Evaluator.of(Functions.NO_PARAMETERS));
  }

  /** Begins the sampling of a stretch. */
  void begin() {
    for (Term term : inner) {
      scope.integrand(term).least = Double.POSITIVE_INFINITY;
      scope.integrand(term).greatest = Double.NEGATIVE_INFINITY;
    }
  }

  void record(double value) {
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }

  double value(double at) {
    scope.setVariable(integral.index(), at);
    scope.evaluate(formula, result);
    return result[0];
  }

  /** Bounds on the stretch just sampled. An inner integral is taken to keep within its samples. */
  Bounds enclose(double from, double to) {
    for (Term input : enclosure.inputs()) {
      Bounds bounds = enclosure.of(input);
      if (input.op() == Op.INTEGRAL) {
        bounds.set(scope.integrand(input).least, scope.integrand(input).greatest);
      } else if (input.op() == Op.STATE) {
        bounds.set(scope.varied());
      } else if (input.index() == integral.index()) {
        bounds.set(from, to);
      } else {
        bounds.set(scope.variable(input.index()));
      }
    }
    enclosure.propagate();
    return enclosure.of(integral.body());
  }

  /**
   * Where to divide the stretch just enclosed: at a table's knot, or in the middle if there may be
   * another jump or kink. NaN if it is smooth.
   */
  double cut(double from, double to) {
    double middle = from / 2 + to / 2;
    for (Term table : tables) {
      Bounds time = enclosure.of(table.argument(0));
      double slack = ROUNDING * Math.max(Math.abs(time.low()), Math.abs(time.high()));
      double end = time.high() - slack;
      if (!time.isPoint() && table.curve().nextKnot(time.low() + slack) < end) {
        double central = table.curve().nextKnot(time.low() / 2 + time.high() / 2);
        double knot = central < end ? central : table.curve().nextKnot(time.low() + slack);
        enclose(from, from);
        double first = time.low();
        enclose(to, to);
        double at = from + (to - from) * (knot - first) / (time.low() - first);
        return at > from && at < to ? at : middle;
      }
    }
    return switches.stream().allMatch(test -> enclosure.of(test).isPoint()) ? Double.NaN : middle;
  }
}
