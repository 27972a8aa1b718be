package org.popdyn.engine.age.leslie;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.Schedule;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.age.linear.Stretch;
import org.popdyn.engine.age.linear.Substitution;
import org.popdyn.engine.age.linear.Weight;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Integrals of shapes over each class, weighted by the survivorship under a given death rate since
 * the start of the class. A pure shape is integrated exactly. Any other stays a formula, which is
 * read at the mean age of each smooth part of the class, and so errs at second order.
 */
final class ClassSums {
  /** Beyond this factor, one value of a shape says too little about a class to be scaled. */
  private static final double MOST_SCALED = 5;

  private final Source source;
  private final Simplifier simple;
  private final AgeClasses classes;
  private final Term death;
  private final Schedule lives;
  private final Stretch[] stretches;
  private final Map<Term, Term[]> means = new HashMap<>();
  private final Map<Term, Schedule> schedules = new HashMap<>();
  private final Map<Term, Scan.Searches> searches = new HashMap<>();

  /** Whether means over the open class are those of its first width, as its lives have no end. */
  private final boolean endless;

  ClassSums(Source source, AgeClasses classes, Term death) {
    this.source = source;
    this.classes = classes;
    this.death = death;
    simple = source.simple;
    lives = new Schedule(death, Weight.ONE, classes.lastAge(), source.pulse);
    int last = classes.count() - 1;
    endless = classes.open() && Double.isInfinite(lives.beyond(classes.edge(last), 0).moment());
    stretches = new Stretch[classes.count()];
    for (int i = 0; i <= last; i++) {
      stretches[i] = over(lives, i);
      if (!(stretches[i].sum() > 0)) {
        throw refusal(lives, stretches[i].sum(), i);
      }
    }
  }

  private Stretch over(Schedule schedule, int place) {
    double from = classes.edge(place);
    if (classes.isOpen(place) && !endless) {
      return schedule.beyond(from, 0);
    }
    double to = classes.isOpen(place) ? from + classes.width() : classes.edge(place + 1);
    return schedule.between(from, to, 0);
  }

  /** The time that one who enters a class lives there, up to one width. */
  double lived(int place) {
    double from = classes.edge(place);
    return classes.isOpen(place)
        ? lives.between(from, Math.min(from + classes.width(), classes.lastAge()), 0).sum()
        : stretches[place].sum();
  }

  /** The share of a class that is alive a step later, in a stationary population. */
  double survival(int place) {
    Stretch own = stretches[place];
    if (classes.isOpen(place)) {
      return endless ? own.carried(1) : Math.max(0, 1 - lived(place) / own.sum());
    }
    return place + 1 < classes.count() ? own.carried(lived(place + 1)) / own.sum() : 0;
  }

  /** The mean of a product's shape over a class. */
  Term mean(Product product, int place, boolean isDeath) {
    Term[] own = means.computeIfAbsent(product.shape(), shape -> new Term[classes.count()]);
    if (own[place] == null) {
      own[place] = integral(product, place, stretches[place].sum(), isDeath);
    }
    return own[place];
  }

  /** The integral of a product's shape over a class, and over all later ages if that is open. */
  Term sum(Product product, int place) {
    if (!classes.isOpen(place)) {
      return integral(product, place, 1, false);
    }
    Schedule schedule = schedule(product.shape());
    double sum = schedule.beyond(classes.edge(place), 0).sum();
    if (!Double.isFinite(sum)) {
      throw refusal(schedule, sum, place);
    }
    return simple.number(Script.rounded(sum));
  }

  private Term integral(Product product, int place, double unit, boolean isDeath) {
    Term shape = product.shape();
    if (shape.op() == Op.CONSTANT) {
      return simple.number(Script.rounded(shape.value() * (stretches[place].sum() / unit)));
    }
    if (Product.moves(shape)) {
      return sampled(shape, place, 1 / unit);
    }
    Schedule schedule = schedule(shape);
    double exact = over(schedule, place).sum() / unit;
    if (!Double.isFinite(exact)) {
      // The survivorship has the pole of a death rate exactly, so only a change of it is sampled.
      if (isDeath) {
        return sampled(shape, place, 1 / unit);
      }
      throw refusal(schedule, exact, place);
    }
    double scale =
        product.isPure() ? 0 : exact / source.valued(sampled(shape, place, 1 / unit)).value();
    return scale > 1 / MOST_SCALED && scale < MOST_SCALED
        ? sampled(shape, place, scale / unit)
        : simple.number(Script.rounded(exact));
  }

  private Schedule schedule(Term shape) {
    return schedules.computeIfAbsent(
        shape,
        key ->
            new Schedule(
                death,
                new Weight(source.valued(shape), "a rate, weight or starting density", true),
                classes.lastAge(),
                source.pulse));
  }

  private Term sampled(Term shape, int place, double scale) {
    double start = classes.edge(place);
    if (classes.isOpen(place)) {
      return sample(shape, start, stretches[place], scale);
    }
    double end = classes.edge(place + 1);
    double[] cuts = searches.computeIfAbsent(shape, this::searchesOf).between(start, end);
    Term sum = simple.number(0);
    double from = start;
    for (int i = 0; i <= cuts.length; i++) {
      double to = i < cuts.length ? cuts[i] : end;
      if (to - from > 1e-9 * (end - start)) {
        double share = lives.between(start, from, 0).carried(scale);
        sum = simple.plus(sum, sample(shape, from, lives.between(from, to, 0), share));
        from = to;
      }
    }
    return sum;
  }

  private Scan.Searches searchesOf(Term shape) {
    int states = source.equations.states().size() + source.equations.ages().totals().size();
    Place place = new Place(source.equations.parameterValues(), states, 0, 0);
    place.time = source.start;
    return Scan.overAge(List.of(shape), place).searches();
  }

  private Term sample(Term shape, double from, Stretch part, double scale) {
    Term age = simple.number(Script.rounded(from + part.mean()));
    Term value = new Substitution(simple, term -> term.op() == Op.VARIABLE ? age : null).of(shape);
    return simple.times(Script.rounded(scale * part.sum()), value);
  }

  private BadInputException refusal(Schedule schedule, double sum, int place) {
    return new BadInputException(
        Double.isNaN(sum)
            ? "The model cannot be converted: " + schedule.fault() + "."
            : "The model cannot be converted: from age "
                + Numbers.brief(classes.edge(place))
                + " on, the starting density, the births or a size has no finite sum. Give the population a last age.");
  }
}
