package org.popdyn.engine.viability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.Variations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Summand;
import org.popdyn.engine.language.term.Term;

/** Refuses to vary a parameter whose role in the text needs one value throughout a run. */
final class Roles {
  private final Equations equations;
  private final Variations variations;
  private final String name;

  private Roles(Equations equations, String name) {
    this.equations = equations;
    this.name = name;
    variations = new Variations(equations.parameters(), Map.of(name, (usual, terms) -> usual));
  }

  /** Checks a parameter that is to change from year to year, with those that it defines. */
  static void check(Equations equations, String name, Term abundance, Monitor monitor) {
    new Roles(equations, name).check(abundance, monitor);
  }

  /**
   * Refuses an integral over the past that would read one year's value of a parameter throughout.
   */
  static void checkIntegrals(Equations varied, Forcing forcing) {
    List<Term> roots = varied.drivingTerms();
    roots.addAll(varied.outputTerms());
    List<Term> integrands =
        Term.withIntegrands(roots).stream()
            .filter(term -> term.op() == Op.INTEGRAL)
            .map(Term::body)
            .toList();
    for (Term part : Term.withIntegrands(integrands)) {
      String name =
          part.op() == Op.TABLE && !part.hasFreeVariables() ? forcing.nameOf(part.curve()) : null;
      if (name != null && !varied.inputs().contains(name)) {
        throw refusal(
            name,
            "stands in an integral, where this year's value would hold for all earlier times too."
                + " Name it, as in let now = "
                + Spelling.of(name)
                + ", and write now(s) in the integral.");
      }
    }
  }

  /** Refuses to kill in an age class whose outflow is worked out from past births. */
  static void checkVictim(Equations equations, String name) {
    int state = equations.stateNames().indexOf(name);
    if (state < 0 || equations.updates().isEmpty()) {
      return;
    }
    if (flowsFromPast(equations, state, equations.updates().get(state), false)) {
      throw new BadInputException(
          "A catastrophe cannot kill in "
              + Names.quote(name)
              + ": its outflow is worked out from past births, so the dead would still leave it."
              + " Let the catastrophe strike the adults, the fertility or a nesting capacity.");
    }
  }

  /** Whether some state gains by what was earlier, as adults do by eggs that no state holds. */
  static boolean recruitsFromPast(Equations equations) {
    return IntStream.range(0, Math.min(equations.stageCount(), equations.updates().size()))
        .anyMatch(state -> flowsFromPast(equations, state, equations.updates().get(state), true));
  }

  /** Whether a sum adds, or subtracts, a part that reads the past and not the present state. */
  private static boolean flowsFromPast(Equations equations, int state, Term sum, boolean inward) {
    Set<Summand> seen = new HashSet<>();
    Deque<Summand> pending = new ArrayDeque<>(List.of(new Summand(sum, inward)));
    while (!pending.isEmpty()) {
      Summand whole = pending.pop();
      for (Summand summand : seen.add(whole) ? Summand.allOf(whole.term()) : List.<Summand>of()) {
        Term term = summand.term();
        boolean wanted = summand.added() == whole.added();
        List<Term> parts = Term.withIntegrands(List.of(term));
        if (parts.stream().noneMatch(part -> part.op().readsPast())) {
          continue;
        }
        int factor = plainFactor(term);
        if (factor >= 0) {
          boolean negative = isNegative(term.argument(factor), equations);
          pending.push(new Summand(term.argument(1 - factor), wanted != negative));
        } else if (wanted
            && parts.stream().noneMatch(part -> part.op() == Op.STATE && part.index() == state)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The place of a factor or divisor that reads no state, or -1. */
  private static int plainFactor(Term term) {
    if (term.op() == Op.MULTIPLY && !term.argument(0).usesState()) {
      return 0;
    }
    return (term.op() == Op.MULTIPLY || term.op() == Op.DIVIDE) && !term.argument(1).usesState()
        ? 1
        : -1;
  }

  private static boolean isNegative(Term factor, Equations equations) {
    return factor.isFixed()
        ? Evaluator.of(equations.parameterValues()).value(factor) < 0
        : factor.op() == Op.NEGATE;
  }

  private void check(Term abundance, Monitor monitor) {
    List<Term> roots = equations.drivingTerms();
    roots.add(abundance);
    List<Term> parts = Term.withIntegrands(roots);
    List<Term> delays =
        parts.stream().filter(part -> part.op().readsPast()).map(part -> part.argument(0)).toList();
    refuseIn(List.of(equations.start()), "the start");
    refuseIn(delays, "a delay");
    refuseIn(
        parts.stream()
            .filter(part -> part.op() == Op.INTEGRAL)
            .flatMap(part -> part.arguments().stream())
            .toList(),
        "a limit of an integral");
    refuseIn(
        equations.events().stream().flatMap(event -> event.times().stream()).toList(),
        "the time of an event");
    refuseIn(
        equations.ages().populations().stream()
            .flatMap(each -> Stream.ofNullable(each.lastAge()))
            .toList(),
        "a last age");
    refuseSurvivalThrough(delays, roots);
    List<Term> starts = new ArrayList<>();
    equations.states().forEach(state -> starts.addAll(List.of(state.initial(), state.history())));
    equations.ages().populations().forEach(population -> starts.add(population.initial()));
    if (!occursIn(roots)) {
      throw refusal(
          name,
          occursIn(starts)
              ? "only sets a starting value, which is not drawn. Vary the start with scenarios."
              : "is read by no rate or event, so that would have no effect.");
    }
    // An integral over the history is of years before the first draw, so its usual value is right.
    if (Term.inOrder(starts, term -> term.op() == Op.INTEGRAL).stream()
        .anyMatch(part -> part.op() == Op.PARAMETER && variations.changes(part.index()))) {
      monitor.warn(
          Names.quote(name)
              + " also sets a starting value. That is worked out from its usual value, and is not"
              + " drawn.");
    }
  }

  private void refuseIn(List<Term> terms, String role) {
    if (occursIn(terms)) {
      throw refusal(
          name, "sets " + role + ", which must stay fixed in a run. Vary it with scenarios.");
    }
  }

  /** Looks for exp(-d * tau), exp(-tau / L) and s ^ tau, which need a constant d, L or s. */
  private void refuseSurvivalThrough(List<Term> delays, List<Term> roots) {
    Predicate<Term> isSpan = spanTest(delays.stream().filter(Term::isFixed).toList());
    List<Term> searched = new ArrayList<>(roots);
    Set<Integer> used = parametersIn(roots);
    for (int before = 0; before < used.size(); ) {
      before = used.size();
      used.forEach(place -> searched.add(equations.parameters().get(place).definition()));
      used = parametersIn(searched);
    }
    List<Term> parts = all(searched);
    // The exponents of Hill functions, whose half-way point may be raised to them too.
    Set<Term> ofStates =
        parts.stream()
            .filter(part -> part.op() == Op.POWER && part.argument(0).usesState())
            .map(part -> part.argument(1))
            .collect(Collectors.toSet());
    for (Term part : parts) {
      boolean survival =
          part.op() == Op.POWER
              ? !ofStates.contains(part.argument(1))
                  && ((occursIn(List.of(part.argument(0))) && isSpan.test(part.argument(1)))
                      || hasProduct(part.argument(1), isSpan))
              : part.op() == Op.EXP && hasProduct(part.argument(0), isSpan);
      if (survival) {
        throw refusal(
            name,
            "gives the survival through a delay, as d does in exp(-d * tau), which holds only while"
                + " it is constant. Vary another parameter, or name the death rate, as in let hazard = d (1 / L for a lifetime L, -log(p) for a survival p), and write "
                + (equations.kind().movesInSteps()
                    ? "exp(-hazard(t - 1) - hazard(t - 2)), with a term for each step."
                    : "exp(-integral(hazard(s), s, t - tau, t))."));
      }
    }
  }

  private boolean hasProduct(Term exponent, Predicate<Term> isSpan) {
    return Term.inOrder(List.of(exponent), term -> term.op().readsPast()).stream()
        .filter(term -> term.op() == Op.MULTIPLY || term.op() == Op.DIVIDE)
        .anyMatch(
            term ->
                (term.op() == Op.MULTIPLY
                        && occursIn(List.of(term.argument(0)))
                        && isSpan.test(term.argument(1)))
                    || (occursIn(List.of(term.argument(1))) && isSpan.test(term.argument(0))));
  }

  /** Whether a factor is made of the delays' parameters, or equals a delay or the gap of two. */
  private Predicate<Term> spanTest(List<Term> delays) {
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    double[] lengths = delays.stream().mapToDouble(fixed::value).distinct().toArray();
    Set<Integer> named = parametersIn(delays);
    return factor -> {
      if (factor.usesState()) {
        return false;
      }
      double size = factor.op() == Op.CONSTANT ? Math.abs(factor.value()) : Double.NaN;
      return !Collections.disjoint(parametersIn(List.of(factor)), named)
          || (size != 1
              && Arrays.stream(lengths)
                  .anyMatch(a -> a == size || Arrays.stream(lengths).anyMatch(b -> a - b == size)));
    };
  }

  private boolean occursIn(List<Term> roots) {
    return parametersIn(roots).stream().anyMatch(variations::changes);
  }

  static Set<Integer> parametersIn(List<Term> roots) {
    return all(roots).stream()
        .filter(term -> term.op() == Op.PARAMETER)
        .map(Term::index)
        .collect(Collectors.toSet());
  }

  /** All parts, fixed ones and those within integrals too. */
  private static List<Term> all(List<Term> roots) {
    List<Term> tops = new ArrayList<>(roots);
    Term.withIntegrands(roots).stream()
        .filter(term -> term.op() == Op.INTEGRAL)
        .forEach(integral -> tops.add(integral.body()));
    return Term.inOrder(tops);
  }

  static BadInputException refusal(String name, String reason) {
    return new BadInputException(
        "The parameter " + Names.quote(name) + " cannot change from year to year: it " + reason);
  }
}
