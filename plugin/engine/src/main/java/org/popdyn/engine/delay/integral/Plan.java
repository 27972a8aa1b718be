package org.popdyn.engine.delay.integral;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** One integral, taken apart and compiled. Safe to share between threads. */
final class Plan {
  /**
   * One addend of the integrand, as {@link Separation.Product} describes it, with null for 1.
   *
   * @param source includes the survival until t
   * @param lasting whether the source is the same function at every present, so may be kept
   */
  record Part(
      @Nullable Code kernel,
      Code source,
      @Nullable Code survival,
      @Nullable Code survivalUntil,
      boolean lasting) {}

  /** Whether the variable is the age. If not, the age is t less the variable. */
  final boolean countsBack;

  /** The age at each limit that is t less a fixed delay, and otherwise NaN. */
  final double[] fixedAges = new double[2];

  /** Gives the registers. The first is the time at which the variable is zero. */
  final Formula present;

  final int registerCount;
  final List<Part> parts;

  Plan(Term integral, Equations equations) {
    Terms terms = new Terms();
    Registers registers = new Registers(terms);
    Term hoisted =
        terms.integral(
            registers.hoist(integral.body()),
            integral.index(),
            integral.argument(0),
            integral.argument(1));
    Coordinates coordinates =
        new Coordinates(terms, hoisted, terms.state(Registers.TIME), terms.state(Registers.AGE));
    countsBack = coordinates.countsBack();
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    for (int limit = 0; limit < 2; limit++) {
      Term delay = terms.fixedDelayOf(integral.argument(limit));
      fixedAges[limit] = delay == null ? Double.NaN : fixed.value(delay);
    }
    List<Term> values = new ArrayList<>();
    values.add(registers.restore(coordinates.shift()));
    values.add(terms.constant(0));
    values.addAll(registers.present());
    present = equations.compile(values);
    registerCount = values.size();
    Term body = coordinates.body();
    List<Separation.Product> products = Separation.of(body, terms, coordinates);
    parts =
        products.isEmpty()
            ? List.of(whole(body, equations))
            : products.stream().map(product -> part(product, terms, equations)).toList();
  }

  private static Part whole(Term body, Equations equations) {
    return new Part(null, new Code(body, equations), null, null, false);
  }

  private static Part part(Separation.Product product, Terms terms, Equations equations) {
    Term source = product.source();
    boolean survives = !product.survival().isFixed();
    if (source.isFixed() && !survives) {
      return whole(terms.apply(Op.MULTIPLY, product.kernel(), source), equations);
    }
    if (survives) {
      source = terms.apply(Op.MULTIPLY, source, product.survivalUntil());
    }
    boolean uniform = product.kernel().isFixed();
    return new Part(
        uniform ? null : new Code(product.kernel(), equations),
        new Code(uniform ? terms.apply(Op.MULTIPLY, product.kernel(), source) : source, equations),
        survives ? new Code(product.survival(), equations) : null,
        survives ? new Code(product.survivalUntil(), equations) : null,
        true);
  }
}
