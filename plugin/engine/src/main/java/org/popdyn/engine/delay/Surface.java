package org.popdyn.engine.delay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** The states at which two terms are equal, with the comparisons that flip there. */
final class Surface {
  private final DelaySystem system;
  private final int[] members;

  /** For each member, whether it is true above the surface, where the first one is. */
  private final boolean[] trueAbove;

  private final BitSet unsettled = new BitSet();
  private final Set<Term> tests = new HashSet<>();
  private final Formula gradient;

  /** The state of each entry of the gradient; -1 stands for the time. */
  private final int[] columns;

  private final double[] slopes;

  /** The state that the surface fixes, if it is a plain threshold. */
  final Switch.@Nullable Threshold threshold;

  /** The name of a state that it depends on. */
  final String name;

  private boolean searched;

  private Surface(DelaySystem system, Switch first) {
    name = system.problem.equations.stateNames().get(first.firstState().orElse(0));
    this.system = system;
    threshold = first.threshold();
    List<Switch> switches = system.problem.outline.switches;
    List<Term> sides = first.term().arguments();
    members =
        IntStream.range(0, switches.size())
            .filter(i -> switches.get(i).compares() && system.problem.holding.holds(i))
            .filter(i -> directionOf(switches.get(i), sides) != 0)
            .toArray();
    trueAbove = new boolean[members.length];
    for (int i = 0; i < members.length; i++) {
      trueAbove[i] = directionOf(switches.get(members[i]), sides) > 0;
    }

    Arrays.stream(members).forEach(member -> tests.add(switches.get(member).term()));
    for (int i = 0; i < switches.size(); i++) {
      List<Term> parts = Term.inOrder(List.of(switches.get(i).term()), Term::isFixed);
      unsettled.set(i, parts.stream().anyMatch(tests::contains));
    }
    Terms terms = new Terms();
    Term gauge = terms.apply(Op.SUBTRACT, sides.get(1), sides.get(0));
    List<Term> inputs =
        Term.inOrder(List.of(gauge), Term::isFixed).stream()
            .filter(term -> term.op().isInput())
            .toList();
    List<Derivatives.Entry> entries = Derivatives.jacobian(terms, List.of(gauge), inputs);
    columns =
        entries.stream()
            .map(entry -> inputs.get(entry.column()))
            .mapToInt(input -> input.op() == Op.TIME ? -1 : input.index())
            .toArray();
    gradient =
        system.problem.formula(first, () -> entries.stream().map(Derivatives.Entry::term).toList());
    slopes = new double[columns.length];
  }

  /** The surface of a switch, or null if it is no comparison of present states. */
  static @Nullable Surface of(DelaySystem system, int index) {
    Switch each = system.problem.outline.switches.get(index);
    boolean followable =
        each.compares() && system.problem.holding.holds(index) && !remembers(each.term());
    return followable ? new Surface(system, each) : null;
  }

  /** The first time that it is asked, whether the surface has {@link Twins} at this place on it. */
  boolean hasUnreportedTwins(double time, double[] state) {
    boolean first = !searched;
    searched = true;
    return first && new Twins(system.problem.equations, time, state).existFor(tests);
  }

  /** Whether a switch is one of the comparisons or contains one, and so has no one side. */
  boolean unsettles(int index) {
    return unsettled.get(index);
  }

  /** Holds the comparisons as they are on one side. */
  void hold(boolean above) {
    for (int i = 0; i < members.length; i++) {
      system.held[members[i]] = above == trueAbove[i] ? 1 : 0;
    }
  }

  /** Works out the gradient at a place. */
  void moveTo(double time, double[] state) {
    gradient.evaluate(system.inside(time), state, system, slopes);
  }

  /** How fast these rates lead upwards through the surface there. */
  double ascent(double[] rates) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += slopes[i] * (columns[i] < 0 ? 1 : rates[columns[i]]);
    }
    return sum;
  }

  /** 1 if a comparison has these sides, -1 if it has them the other way round, and otherwise 0. */
  private int directionOf(Switch other, List<Term> sides) {
    Term a = other.term().argument(0);
    Term b = other.term().argument(1);
    if (same(a, sides.get(0)) && same(b, sides.get(1))) {
      return 1;
    }
    return same(b, sides.get(0)) && same(a, sides.get(1)) ? -1 : 0;
  }

  private boolean same(Term a, Term b) {
    return (a.isFixed() && b.isFixed())
        ? system.problem.valueOf(a) == system.problem.valueOf(b)
        : a.equals(b);
  }

  private static boolean remembers(Term term) {
    return Term.inOrder(List.of(term), Term::isFixed).stream()
        .anyMatch(part -> part.op().isInput() && part.op().arity() > 0);
  }
}
