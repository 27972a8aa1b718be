package org.popdyn.engine.age.leslie;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.age.linear.SeasonMeans;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.age.linear.Substitution;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * The survival and fertility of each class over one step, right to second order in the width.
 *
 * <p>Survival is the ratio of the times lived in two classes, and births follow the trapezoid rule
 * over the step (the birth-flow formulas). Rates that read the time or a size take it at the middle
 * of the step, for which the sizes at its end are first estimated with the present rates. A factor
 * of a rate that can swing or jump within the step is averaged over it.
 */
final class Step {
  /** Twentieths of a step, and twelfths too if it is long, are ends of seasons that are exact. */
  private static final int SAMPLES = 20;

  private static final int SAMPLES_IN_LONG_STEP = 60;

  /** The most operations and rows of tables that the samples of one factor may add to the text. */
  private static final int MOST_SAMPLED = 2000;

  private final Source source;
  private final Simplifier simple;
  private final Script script;
  private final List<AgeClasses> classes;
  private final double width;
  private final List<ClassSums> sums = new ArrayList<>();
  private final List<List<Term>> stages = new ArrayList<>();
  private final Moment now;
  private final Moment middle;
  private final Moment end;

  Step(Source source, List<AgeClasses> classes) {
    this.source = source;
    this.classes = classes;
    simple = source.simple;
    script = new Script(source.equations, simple);
    width = classes.get(0).width();
    now = new Moment("_now", 0);
    middle = new Moment("_mid", 0.5);
    end = new Moment("_end", 1);
    for (int p = 0; p < classes.size(); p++) {
      Term base = source.populations.get(p).base();
      sums.add(new ClassSums(source, classes.get(p), base == null ? simple.number(0) : base));
      String prefix = classes.size() == 1 ? "" : source.equations.ages().names().get(p) + " ";
      List<Term> own = new ArrayList<>();
      for (int i = 0; i < classes.get(p).count(); i++) {
        own.add(script.declare(prefix + classes.get(p).name(i)));
      }
      stages.add(own);
    }
  }

  Script script() {
    return script;
  }

  Term stage(int population, int place) {
    return stages.get(population).get(place);
  }

  /** A term without the age, at the start of the step. */
  Term atCensus(Term term) {
    return now.values.of(term);
  }

  /** The share of a class that is in the next after the step, or still in the open one. */
  Term survival(int population, int place) {
    return middle.survival(population, place);
  }

  /** The members of the first class after the step, for each member of a class before it. */
  Term fertility(int p, int place) {
    Term births = overStep(p, place);
    Term earliest = middle.birth(p, 0);
    Term first = survival(p, 0);
    // Those who are born within a step also give birth in it. Their number is extrapolated from
    // the first two classes, which keeps R0 and the order, as far as the second has births to give.
    if (place == 0) {
      Term extra = simple.apply(Op.MIN, earliest, simple.times(first, overStep(p, 1)));
      births = earliest.is(0) ? births : simple.plus(births, simple.plus(earliest, extra));
    } else if (place == 1 && !earliest.is(0)) {
      Term less = simple.apply(Op.SUBTRACT, births, simple.apply(Op.DIVIDE, earliest, first));
      births = simple.apply(Op.MAX, simple.number(0), less);
    }
    Term half = simple.number(Script.rounded(sums.get(p).lived(0) / 2));
    Term newborn = simple.times(half, middle.spared(p, 0, -1));
    return simple.times(script.define(named("newborn", p), newborn), births);
  }

  /** The birth rates at both ends of the step, added up. */
  private Term overStep(int p, int place) {
    int next = next(p, place);
    Term later = next < 0 ? simple.number(0) : middle.birth(p, next);
    return simple.plus(middle.birth(p, place), simple.times(survival(p, place), later));
  }

  /** The class that survivors enter; -1 if there is none. */
  int next(int population, int place) {
    AgeClasses own = classes.get(population);
    return own.isOpen(place) ? place : place + 1 < own.count() ? place + 1 : -1;
  }

  /** The starting density, integrated over each class. */
  List<Term> start(int population) {
    ClassSums plain = new ClassSums(source, classes.get(population), simple.number(0));
    List<Term> counts = new ArrayList<>();
    for (int i = 0; i < classes.get(population).count(); i++) {
      Term count = simple.number(0);
      for (Product part : source.populations.get(population).initial()) {
        count = simple.plus(count, simple.times(plain.sum(part, i), part.factor()));
      }
      counts.add(count);
    }
    return counts;
  }

  private String named(String what, int population) {
    return classes.size() == 1
        ? what
        : what + "_" + source.equations.ages().names().get(population);
  }

  /** At how many times within the step a factor is read. */
  private int samples(Term factor) {
    List<Term> parts = Term.inOrder(List.of(factor));
    if (parts.stream().noneMatch(Step::swings)) {
      return 1;
    }
    boolean resolved =
        SeasonMeans.periods(factor, source.rates).stream()
            .allMatch(period -> Layout.resolves(width, period));
    int affordable = MOST_SAMPLED / parts.stream().mapToInt(script::length).sum();
    return Math.max(1, Math.min(affordable, resolved ? SAMPLES : SAMPLES_IN_LONG_STEP));
  }

  private static boolean swings(Term term) {
    Op op = term.op();
    return term.usesTime() && (op.jumps() || op == Op.SIN || op == Op.COS || op == Op.TABLE);
  }

  /** The rates and sizes at some share of the step. Each is written when it is first needed. */
  private final class Moment {
    private final String suffix;
    private final double share;
    private final Substitution values = new Substitution(simple, this::input);
    private final Map<List<Object>, Term> known = new HashMap<>();

    Moment(String suffix, double share) {
      this.suffix = suffix;
      this.share = share;
    }

    private @Nullable Term input(Term term) {
      if (term.op() == Op.STATE) {
        return once("total", 0, term.index() - source.equations.states().size(), this::total);
      }
      if (term.op() != Op.TIME) {
        return null;
      }
      // With a width of 1, the stage model keeps the clock of the age model.
      Term steps = simple.times(width, simple.plus(term, simple.number(share)));
      return script.define(
          "time" + suffix, width == 1 ? steps : simple.plus(simple.number(source.start), steps));
    }

    private Term once(Object what, int population, int place, IntFunction<Term> work) {
      List<Object> key = List.of(what, population, place);
      Term term = known.get(key);
      if (term == null) {
        term = work.apply(place);
        known.put(key, term);
      }
      return term;
    }

    /** A factor with the sizes of this moment, as a mean over the times of the step. */
    private Term averaged(Term factor) {
      return once(factor, 0, 0, unused -> mean(factor, samples(factor)));
    }

    private Term mean(Term factor, int count) {
      if (count == 1) {
        return values.of(factor);
      }
      Term census = now.values.of(simple.terms().time());
      List<Term> samples = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        Term time = simple.plus(census, simple.number(Script.rounded(width * (i + 0.5) / count)));
        samples.add(
            new Substitution(simple, term -> term.op() == Op.TIME ? time : input(term)).of(factor));
      }
      return simple.apply(Op.DIVIDE, script.sum("samples" + suffix, samples), simple.number(count));
    }

    private Term total(int k) {
      int state = source.equations.states().size() + k;
      String name =
          source.equations.outputs().stream()
              .filter(each -> each.value().op() == Op.STATE && each.value().index() == state)
              .map(Equations.Output::name)
              .findFirst()
              .orElse("size");
      if (equals(middle)) {
        Term own = simple.terms().state(state);
        Term both = simple.plus(now.values.of(own), end.values.of(own));
        return script.define(name + suffix, simple.apply(Op.DIVIDE, both, simple.number(2)));
      }
      return total(k, name, values::of);
    }

    private Term total(int k, String name, UnaryOperator<Term> factors) {
      int p = source.equations.ages().totals().get(k).population();
      Map<Term, List<Term>> byFactor = new LinkedHashMap<>();
      for (Product part : source.weights.get(k)) {
        for (int i = 0; i < classes.get(p).count(); i++) {
          Term weight = values.of(sums.get(p).mean(part, i, false));
          byFactor
              .computeIfAbsent(part.factor(), factor -> new ArrayList<>())
              .add(weight.is(0) ? weight : simple.times(weight, count(p, i)));
        }
      }
      Term total = simple.number(0);
      for (Map.Entry<Term, List<Term>> each : byFactor.entrySet()) {
        boolean whole = byFactor.size() == 1 && each.getKey().is(1);
        Term sum = script.sum(name + (whole ? "" : "_sum") + suffix, each.getValue());
        total = simple.plus(total, simple.times(factors.apply(each.getKey()), sum));
      }
      return script.define(name + suffix, total);
    }

    /** The members of a class: at the end of the step, an estimate. */
    private Term count(int p, int place) {
      if (equals(now)) {
        return stage(p, place);
      }
      if (place == 0) {
        return simple.times(Script.rounded(sums.get(p).lived(0)), now.birthsAhead(p));
      }
      Term count = simple.times(now.survival(p, place - 1), stage(p, place - 1));
      return classes.get(p).isOpen(place)
          ? simple.plus(count, simple.times(now.survival(p, place), stage(p, place)))
          : count;
    }

    /** The births per unit of time that the present numbers would have during the step. */
    private Term birthsAhead(int p) {
      int k = source.equations.ages().births(p);
      return source.weights.get(k).stream().allMatch(part -> samples(part.factor()) == 1)
          ? values.of(simple.terms().state(source.equations.states().size() + k))
          : once("ahead", p, k, i -> total(i, named("births_ahead", p), this::averaged));
    }

    Term birth(int p, int place) {
      List<Product> parts = source.populations.get(p).birth();
      return once("birth", p, place, i -> rate("birth", parts, p, i));
    }

    private Term rate(String what, List<Product> parts, int p, int place) {
      Term rate = simple.number(0);
      for (Product part : parts) {
        Term mean = values.of(sums.get(p).mean(part, place, what.equals("death")));
        Term factor = script.define(named(what, p) + "_factor" + suffix, averaged(part.factor()));
        rate = simple.plus(rate, simple.times(mean, factor));
      }
      return script.define(named(what, p) + suffix + "_" + place, rate);
    }

    Term survival(int p, int place) {
      int next = next(p, place);
      if (next < 0) {
        return simple.number(0);
      }
      return once(
          "survival",
          p,
          place,
          i -> {
            Term share = simple.times(Script.rounded(sums.get(p).survival(i)), spared(p, i, next));
            return equals(now) ? share : script.define(named("survival", p) + "_" + i, share);
          });
    }

    /** How far survival through half of a class, and of another if any, departs from its base. */
    Term spared(int p, int first, int second) {
      double span = classes.get(p).span(first);
      Term deaths = death(p, first);
      double base = baseDeath(p, first);
      if (second >= 0) {
        double relative = Script.rounded(classes.get(p).span(second) / span);
        deaths = simple.plus(deaths, simple.times(relative, death(p, second)));
        base += relative * baseDeath(p, second);
      }
      Term excess = simple.apply(Op.SUBTRACT, deaths, simple.number(base));
      return simple.apply(Op.EXP, simple.times(-span / 2, excess));
    }

    /** The part of a class's death rate that may differ from the base. */
    private Term death(int p, int place) {
      return once("death", p, place, i -> rate("death", changing(p), p, i));
    }

    private double baseDeath(int p, int place) {
      double base = 0;
      for (Product part :
          source.populations.get(p).base() == null ? List.<Product>of() : changing(p)) {
        Term mean = sums.get(p).mean(part, place, true);
        base += source.atBase(p, mean) * source.atBase(p, part.factor());
      }
      return base;
    }

    private List<Product> changing(int p) {
      Source.Population own = source.populations.get(p);
      return own.death().stream().filter(part -> own.base() == null || !part.isNumeric()).toList();
    }
  }
}
