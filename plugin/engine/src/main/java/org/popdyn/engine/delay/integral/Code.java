package org.popdyn.engine.delay.integral;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Rounding;
import org.popdyn.engine.language.term.Term;

/** A term of registers, compiled. Safe to share between threads, which each get a copy. */
final class Code {
  private final Term term;
  private final Equations equations;
  private final Formula value;
  private @Nullable Formula rounding;

  Code(Term term, Equations equations) {
    this.term = term;
    this.equations = equations;
    value = equations.compile(List.of(term));
  }

  Term term() {
    return term;
  }

  Formula value() {
    return value.copy();
  }

  /** A bound on the term's rounding error. Many runs never ask, so it is compiled late. */
  synchronized Formula rounding() {
    if (rounding == null) {
      rounding = equations.compile(Rounding.boundsOf(List.of(term)));
    }
    return rounding.copy();
  }
}
