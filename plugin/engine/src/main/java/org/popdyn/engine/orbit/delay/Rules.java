package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Folding;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.orbit.Landmarks;

/** Some terms of a model with their switches held, and all that tells where they are not smooth. */
final class Rules {
  /** The limit of an integral that is beyond this stands for a window without an end. */
  private static final double ENDLESS = 1e9;

  /** The terms as they stand. */
  final Code free;

  /** The terms, with each switch on the side that the reader holds. */
  final Code held;

  /** The side of each switch. Those that are held come first, then those within integrals. */
  final Code sides;

  /** For each switch, a term that passes through 0, or a whole number, where it flips. */
  final Code gaps;

  /** The times of the readings whose delays vary. */
  final Code times;

  final double[] lags;
  final List<Term> switches = new ArrayList<>();
  final int heldCount;

  /** Those of the times that depend on a state. */
  final BitSet stateTimes = new BitSet();

  private final Terms terms = new Terms();
  private final Evaluator fixed;

  Rules(Equations equations, List<Term> given) {
    fixed = Evaluator.of(equations.parameterValues());
    List<Term> roots = Folding.of(given, terms, fixed);
    double hair =
        new Landmarks(equations).pulses().stream().mapToDouble(each -> 2e-9 * each.period()).sum();
    List<Term> holding =
        terms.rewrite(
            roots,
            (original, rebuilt) -> {
              if (!Switches.isOne(original)) {
                return standsStill(rebuilt) ? later(rebuilt, hair) : rebuilt;
              }
              switches.add(original);
              return Switches.held(rebuilt, terms.held(switches.size() - 1), terms);
            });
    heldCount = switches.size();
    List<Term> parts = new ArrayList<>(Term.inOrder(roots, Term::isFixed));
    List<Term> inner = edges(parts);
    inner.stream().filter(Switches::isOne).forEach(switches::add);
    parts.addAll(inner);
    lags =
        parts.stream()
            .filter(part -> part.op() == Op.PAST)
            .mapToDouble(part -> fixed.value(part.argument(0)))
            .filter(lag -> lag > 0)
            .distinct()
            .toArray();
    List<Term> varying =
        parts.stream()
            .filter(part -> part.op() == Op.PAST_AT)
            .map(part -> part.argument(0))
            .distinct()
            .toList();
    varying.forEach(time -> stateTimes.set(varying.indexOf(time), time.usesState()));
    free = new Code(equations, roots);
    held = new Code(equations, holding);
    sides = new Code(equations, switches.stream().map(each -> Switches.side(each, terms)).toList());
    gaps = new Code(equations, switches.stream().map(this::gap).toList());
    times = new Code(equations, varying);
  }

  /** Whether a switch makes its term jump at a time that depends on the states. */
  boolean leaps(int place) {
    return switches.get(place).op().jumps() && switches.get(place).usesState();
  }

  /** Whether this reads a time that is held, as N(floor(t)) does. */
  private static boolean standsStill(Term term) {
    return term.op() == Op.PAST_AT
        && Term.inOrder(term.arguments()).stream()
            .noneMatch(part -> part.op() == Op.TIME || part.op().readsState());
  }

  /** Such a reading sees the state after any event at its time. */
  private Term later(Term reading, double hair) {
    return terms.like(reading, terms.apply(Op.ADD, reading.argument(0), terms.constant(hair)));
  }

  /** The parts of the integrands at the ends of their windows, where a jump enters or leaves. */
  private List<Term> edges(List<Term> parts) {
    List<Term> found = new ArrayList<>();
    for (Term part : parts) {
      for (int end = 0; part.op() == Op.INTEGRAL && end < 2; end++) {
        Term limit = part.argument(end);
        Term lag = limit.isFixed() ? limit : terms.fixedDelayOf(limit);
        if (lag == null || Math.abs(fixed.value(lag)) < ENDLESS) {
          List<Term> own = Term.inOrder(List.of(terms.integrandAt(part, limit)), Term::isFixed);
          found.addAll(own);
          found.addAll(edges(own));
        }
      }
    }
    return found;
  }

  private Term gap(Term term) {
    return switch (term.op()) {
      case LESS, AT_MOST -> terms.apply(Op.SUBTRACT, term.argument(0), term.argument(1));
      case FLOOR -> term.argument(0);
      case MOD -> terms.apply(Op.DIVIDE, term.argument(0), term.argument(1));
      default -> terms.constant(0);
    };
  }
}
