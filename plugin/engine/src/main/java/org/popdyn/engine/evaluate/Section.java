package org.popdyn.engine.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Rewrites a model's terms as functions of the varied quantity alone, which becomes state 0. Other
 * states, now and in the past, become their starting values, and parameters their definitions.
 */
final class Section {
  private final Reading reading;
  private final Equations equations;
  private final Varied varied;
  private final Terms terms = new Terms();
  private final Term time;
  private final @Nullable NextCounts next;
  private final AgeTerms ages;
  private final boolean oneOfEach;
  private final Set<Curve> absent = new HashSet<>();
  private final Map<Term, Term> rewritten = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Unless it is varied, the time is the given one, or else the model's start. */
  Section(Reading reading, Varied varied, OptionalDouble time, Map<String, Double> held) {
    this.reading = reading;
    this.varied = varied;
    equations = reading.equations();
    this.time = time.isPresent() ? terms.constant(time.getAsDouble()) : equations.start();
    boolean staged = equations.kind() == ModelKind.MATRIX;
    next = equations.kind().movesInSteps() ? new NextCounts(equations, terms) : null;
    ages = new AgeTerms(equations, varied, held, terms, warnings::add);
    oneOfEach = staged && !equations.hasStart();
    equations.inputs().forEach(name -> absent.add(Attachments.NONE.input().apply(name)));
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A state's rate of change or next value, as the model has it. */
  Term update(int state) {
    if (next == null) {
      return equations.updates().get(state);
    }
    warnings.addAll(next.warnings());
    return next.count(state);
  }

  /** Refuses a term that needs a starting value or an input that the model lacks. */
  Term of(Term root) {
    // Definitions can be chained too deep for recursion.
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term term = pending.element();
      Term meaning = meaning(term);
      List<Term> parts = meaning != null ? List.of(meaning) : parts(term);
      List<Term> open = parts.stream().filter(part -> !rewritten.containsKey(part)).toList();
      if (open.isEmpty()) {
        Term[] done = parts.stream().map(rewritten::get).toArray(Term[]::new);
        rewritten.put(pending.pop(), meaning != null ? done[0] : rebuild(term, done));
      } else {
        open.forEach(pending::push);
      }
    }
    return requireNonNull(rewritten.get(root));
  }

  private boolean isVaried(Term term) {
    return switch (varied.kind()) {
      case STATE ->
          term.op().readsState()
              && term.index() < equations.states().size()
              && equations.states().get(term.index()).name().equals(varied.name());
      case PARAMETER ->
          term.op() == Op.PARAMETER
              && equations.parameters().get(term.index()).name().equals(varied.name());
      case TIME -> term.op() == Op.TIME;
      case AGE, SIZE -> ages.isVaried(term);
    };
  }

  /** The term that takes the place of an input; null for the varied one, and for all else. */
  private @Nullable Term meaning(Term term) {
    if (isVaried(term)) {
      return null;
    }
    Term ofAges = ages.meaning(term);
    if (ofAges != null) {
      return ofAges;
    }
    if (term.op() == Op.PARAMETER) {
      Reading.Vital vital = reading.vitalBehind(term.index());
      if (vital != null) {
        return ages.line(vital.keyword(), vital.population());
      }
      int state = reading.stateBehind(term.index());
      return state >= 0 ? update(state) : equations.parameters().get(term.index()).definition();
    }
    if (term.op().readsState()) {
      Equations.State state = equations.states().get(term.index());
      return term.index() < equations.stageCount() ? start(state) : state.initial();
    }
    return term.op() == Op.TIME ? time : null;
  }

  private Term start(Equations.State state) {
    if (oneOfEach) {
      warnings.add(
          "No starting values were given, so every stage that is not varied is held at 1.");
      return terms.constant(1);
    }
    if (!state.started() && equations.kind() != ModelKind.MATRIX) {
      throw new BadInputException(
          Names.quote(state.name())
              + " is held at its starting value, but has none. Give it among the starting values.");
    }
    return state.initial();
  }

  private List<Term> parts(Term term) {
    List<Term> parts = new ArrayList<>(isVaried(term) ? List.of() : term.arguments());
    if (term.op() == Op.INTEGRAL) {
      parts.add(term.body());
    }
    return parts;
  }

  private Term rebuild(Term term, Term[] parts) {
    if (isVaried(term)) {
      return terms.state(0);
    }
    if (term.op() == Op.TABLE && absent.contains(term.curve())) {
      throw new BadInputException(term.curve().complaint(Double.NaN));
    }
    if (term.op() != Op.INTEGRAL) {
      return terms.like(term, parts);
    }
    return parts[2].usesVariable(term.index())
        ? terms.integral(parts[2], term.index(), parts[0], parts[1])
        : terms.apply(Op.MULTIPLY, parts[2], terms.apply(Op.SUBTRACT, parts[1], parts[0]));
  }
}
