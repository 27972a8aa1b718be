package org.popdyn.engine.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Statement.Definition;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Works out each state's initial value and history. Either stands in for the other, and both may
 * use other states, which then mean those states' initial values or histories.
 */
final class StartingValues {
  private final Declarations declarations;
  private final Terms terms;
  private final List<Token> names;
  private final int count;

  /** The initial values, then the histories; null where the text gives none. */
  private final @Nullable Term[] written;

  private final Term[] solved;

  StartingValues(
      Declarations declarations, Resolver resolver, Terms terms, Map<String, Curve> historyTables) {
    this.declarations = declarations;
    this.terms = terms;
    names = List.copyOf(declarations.states.values());
    count = names.size();
    written = new Term[2 * count];
    solved = new Term[2 * count];
    for (int item = 0; item < written.length; item++) {
      Definition definition = definition(item);
      written[item] = definition == null ? null : resolver.resolve(definition.value().expression());
      Curve table = item < count ? null : historyTables.get(names.get(item - count).text());
      if (table != null) {
        written[item] = terms.table(table, terms.time());
      }
    }
  }

  List<Equations.State> states(Term start) {
    List<Integer> items = IntStream.range(0, 2 * count).boxed().toList();
    for (int item : Dependencies.order(items, this::uses, this::circular)) {
      Term term = solve(item);
      solved[item] = item < count ? terms.at(term, start) : term;
    }
    List<Equations.State> states = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Definition init = definition(i);
      states.add(
          new Equations.State(
              names.get(i).text(),
              names.get(i).span(),
              solved[i],
              solved[count + i],
              init != null || written[count + i] != null,
              init == null ? null : init.value().span()));
    }
    return states;
  }

  private Term solve(int item) {
    Term term = written[item];
    if (term == null) {
      return written[twin(item)] == null ? terms.constant(0) : solved[twin(item)];
    }
    return terms.substitute(
        term,
        input ->
            switch (input.op()) {
              case STATE -> solved[source(item, input)];
              case PAST -> terms.delayed(solved[source(item, input)], input.argument(0));
              case PAST_AT -> terms.at(solved[source(item, input)], input.argument(0));
              default -> input;
            });
  }

  private Collection<Integer> uses(int item) {
    Term term = written[item];
    if (term == null) {
      return written[twin(item)] == null ? List.of() : List.of(twin(item));
    }
    return Term.withIntegrands(List.of(term)).stream()
        .filter(part -> part.op().readsState())
        .map(input -> source(item, input))
        .toList();
  }

  /** Only a present state in an initial value is an initial value; all else is history. */
  private int source(int item, Term state) {
    return item < count && state.op() == Op.STATE ? state.index() : count + state.index();
  }

  private int twin(int item) {
    return (item + count) % (2 * count);
  }

  private @Nullable Definition definition(int item) {
    return (item < count ? declarations.inits : declarations.histories)
        .get(names.get(item % count).text());
  }

  private ModelTextException circular(List<Integer> circle) {
    int first = circle.get(0);
    Token name = requireNonNull(definition(written[first] == null ? twin(first) : first)).name();
    return new ModelTextException(
        name.span(), "the starting value or history of " + name.quoted() + " depends on itself.");
  }
}
