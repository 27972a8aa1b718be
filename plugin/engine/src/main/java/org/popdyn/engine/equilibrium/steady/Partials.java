package org.popdyn.engine.equilibrium.steady;

import java.util.List;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** The derivatives of a sheet's terms in some of their inputs, by term. */
final class Partials {
  final Code code;
  final List<Term> terms;
  private final Term[] inputs;

  /** Where each root's entries begin. */
  private final int[] begins;

  /** The roots are terms of the frame's slots, and the inputs are as the model has them. */
  Partials(Frame frame, List<Term> roots, List<Term> given) {
    List<Term> slots = given.stream().map(input -> frame.terms.state(frame.slotOf(input))).toList();
    List<Derivatives.Entry> entries = Derivatives.jacobian(new Terms(), roots, slots);
    terms = entries.stream().map(Derivatives.Entry::term).toList();
    code = new Code(frame, terms);
    inputs = entries.stream().map(entry -> given.get(entry.column())).toArray(Term[]::new);
    begins = new int[roots.size() + 1];
    entries.forEach(entry -> begins[entry.row() + 1]++);
    for (int root = 0; root < roots.size(); root++) {
      begins[root + 1] += begins[root];
    }
  }

  int begin(int root) {
    return begins[root];
  }

  int end(int root) {
    return begins[root + 1];
  }

  Term input(int entry) {
    return inputs[entry];
  }
}
