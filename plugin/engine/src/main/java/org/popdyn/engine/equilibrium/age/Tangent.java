package org.popdyn.engine.equilibrium.age;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Terms without parameters, and their derivatives along any direction. Both read their inputs as
 * states: first the values, and then as many slopes. For one thread.
 */
public record Tangent(List<Term> roots, List<Term> slopes, Formula values, Formula changes) {
  public static Tangent of(Terms terms, List<Term> roots, int inputs) {
    List<Term> plain =
        Derivatives.of(
            terms,
            roots,
            term -> term.op() == Op.STATE ? terms.state(inputs + term.index()) : null);
    Set<Term> sloped = new HashSet<>();
    List<Term> slopes =
        terms.rewrite(
            plain,
            (original, term) -> {
              List<Term> parts = original.arguments();
              int moving = parts.stream().map(sloped::contains).toList().indexOf(true);
              if (moving >= 0 || (term.op() == Op.STATE && term.index() >= inputs)) {
                sloped.add(original);
              }
              // What does not move changes nothing, even under the root in sqrt(max(0, age - 2)).
              return moving >= 0 && (term.op() == Op.MULTIPLY || term.op() == Op.DIVIDE)
                  ? terms.apply(Op.CHOOSE, term.argument(moving), term, terms.constant(0))
                  : term;
            });
    return new Tangent(roots, slopes, compile(roots), compile(slopes));
  }

  /** Code for terms without parameters. */
  public static Formula compile(List<Term> roots) {
    return new Kernel(roots).bind(new double[0]);
  }
}
