package org.popdyn.engine.delay.integral;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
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

  /** These three are as in {@link Canonical}. */
  final boolean countsBack;

  final double[] fixedAges;
  final Formula present;
  final int registerCount;
  final List<Part> parts;

  Plan(Term integral, Equations equations) {
    Canonical form = new Canonical(integral, equations);
    countsBack = form.countsBack;
    fixedAges = form.fixedAges;
    present = equations.compile(form.present);
    registerCount = form.present.size();
    List<Separation.Product> products = Separation.of(form.body, form.terms, form.coordinates);
    parts =
        products.isEmpty()
            ? List.of(whole(form.body, equations))
            : products.stream().map(product -> part(product, form.terms, equations)).toList();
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
