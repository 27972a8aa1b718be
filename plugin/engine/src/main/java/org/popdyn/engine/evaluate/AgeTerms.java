package org.popdyn.engine.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.age.linear.StableAges;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** What the age, the sizes and the populations' lines stand for in a {@link Section}. */
final class AgeTerms {
  static final String AGE = "age";

  private final Equations equations;
  private final Varied varied;
  private final Terms terms;
  private final Consumer<String> warnings;
  private final Map<Term, Double> held = new HashMap<>();
  private final @Nullable Double heldAge;
  private final @Nullable Term variedSize;

  /** Takes the values at which the age and some sizes are held. */
  AgeTerms(
      Equations equations,
      Varied varied,
      Map<String, Double> values,
      Terms terms,
      Consumer<String> warnings) {
    this.equations = equations;
    this.varied = varied;
    this.terms = terms;
    this.warnings = warnings;
    heldAge = values.get(AGE);
    variedSize = varied.kind() == Varied.Kind.SIZE ? size(varied.name()) : null;
    values.forEach(
        (name, value) -> {
          if (!name.equals(AGE)
              && (size(name).equals(variedSize)
                  || !value.equals(held.merge(size(name), value, (old, own) -> old)))) {
            throw new BadInputException(
                Names.quote(name)
                    + " is the same as a size that is already varied or held. Leave it out.");
          }
        });
  }

  boolean isVaried(Term term) {
    return term.equals(variedSize)
        || (varied.kind() == Varied.Kind.AGE && AgeStructure.isAge(term));
  }

  /** What takes the place of the age, a size or a stable density; null for all else. */
  @Nullable Term meaning(Term term) {
    Double value = held.get(term);
    if (value != null) {
      return terms.constant(value);
    }
    if (equations.isTotal(term)) {
      warnings.accept(
          nameOf(term)
              + " is held at 0, as in an empty population. To have another value, name it among those that are held.");
      return terms.constant(0);
    }
    if (term.op() != Op.VARIABLE || equations.ages().populations().isEmpty()) {
      return null;
    }
    if (!AgeStructure.isAge(term)) {
      return stable(term);
    }
    if (heldAge == null) {
      throw new BadInputException(
          "The expressions depend on the age, which is not varied. Give it among the values that are held, as in age=2.");
    }
    return terms.constant(heldAge);
  }

  /** A population's lines of one keyword. The rates are undefined at ages that it lacks. */
  Term line(String keyword, int population) {
    AgeStructure.Population own = equations.ages().populations().get(population);
    Term value =
        switch (keyword) {
          case "birth" -> own.birth();
          case "death" -> own.naturalDeath();
          case "harvest" ->
              own.harvests().stream()
                  .reduce(terms.constant(0), (sum, part) -> terms.apply(Op.ADD, sum, part));
          default ->
              terms.substitute(
                  own.initial(), input -> input.op() == Op.TIME ? equations.start() : input);
        };
    Term age = terms.variable(AgeStructure.AGE);
    if (!value.usesVariable(AgeStructure.AGE)
        && varied.kind() != Varied.Kind.AGE
        && heldAge == null
        && !keyword.equals("init")) {
      return value;
    }
    Term lives = terms.apply(Op.AT_MOST, terms.constant(0), age);
    if (own.lastAge() != null) {
      lives = terms.apply(Op.AND, lives, terms.apply(Op.AT_MOST, age, own.lastAge()));
    }
    return terms.apply(
        Op.CHOOSE, lives, value, terms.constant(keyword.equals("init") ? 0 : Double.NaN));
  }

  private Term stable(Term variable) {
    List<String> names = equations.ages().names();
    for (int p = 0; p < names.size(); p++) {
      if (variable.index() == AgeStructure.density(p)) {
        throw new BadInputException(
            "Only a run gives the density of "
                + Names.quote(names.get(p))
                + ": use Age-Structured Solver (solve-age). For that at the start, write init "
                + Spelling.of(names.get(p)));
      }
    }
    for (int s = 0; s < equations.ages().stables().size(); s++) {
      if (variable.index() == AgeStructure.stable(s) && varied.kind() != Varied.Kind.PARAMETER) {
        return StableAges.density(equations, s, terms);
      }
    }
    throw new BadInputException(
        "The stable age distribution cannot follow a varied parameter. Vary the age, and set the parameter.");
  }

  private Term size(String name) {
    List<String> sizes = new ArrayList<>();
    for (Equations.Output output : equations.outputs()) {
      if (Term.inOrder(List.of(output.value())).stream().anyMatch(equations::isTotal)) {
        if (output.name().equals(name)) {
          return output.value();
        }
        sizes.add(output.name());
      }
    }
    throw new BadInputException(
        Names.quote(name)
            + " is neither the age nor a size of a population."
            + Names.suggest(name, sizes));
  }

  private String nameOf(Term total) {
    int population =
        equations.ages().totals().get(total.index() - equations.states().size()).population();
    return equations.outputs().stream()
        .filter(output -> output.value().equals(total))
        .map(output -> Names.quote(output.name()))
        .findFirst()
        .orElse("A total of " + Names.quote(equations.ages().names().get(population)));
  }
}
