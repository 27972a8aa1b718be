package org.popdyn.engine.age.leslie;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.age.linear.Schedule;
import org.popdyn.engine.age.linear.Substitution;
import org.popdyn.engine.age.linear.Weight;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/** Chooses the width of the classes, and the age at which an open class holds all the rest. */
final class Layout {
  /** The share of lives, births and starters that an open class may treat as all alike. */
  private static final double LUMPED = 1e-6;

  private static final double OLDEST = 1e15;
  private static final int USUAL_CLASSES = 100;
  private static final int MOST_BY_DEFAULT = 500;
  private static final int STEPS_IN_GENERATION = 25;

  /** A default width makes no more classes than this to follow seasons, or to be accurate. */
  static final int MOST_IF_NEEDED = 1200;

  /** With fewer steps in a round of the seasons, these are not resolved. */
  private static final int STEPS_IN_SEASONS = 10;

  private final Source source;
  private final List<@Nullable Demography> demographies = new ArrayList<>();

  /** For each population, the age up to which classes are needed. */
  private final double[] spans;

  Layout(Source source, OptionalDouble openAge) {
    this.source = source;
    spans = new double[source.populations.size()];
    for (int p = 0; p < spans.length; p++) {
      demographies.add(demographyOf(p));
      double last = source.populations.get(p).lastAge();
      spans[p] = Math.min(last, openAge.orElse(last));
      spans[p] = Double.isFinite(spans[p]) ? spans[p] : tail(p);
    }
  }

  private @Nullable Demography demographyOf(int population) {
    Term birth = birthAtBase(population);
    Term base = source.populations.get(population).base();
    return birth == null || base == null
        ? null
        : new Demography(birth, base, source.rates.lastAge(population), source.pulse);
  }

  private @Nullable Term birthAtBase(int population) {
    return source.ifDefined(
        source.equations.ages().populations().get(population).birth(),
        source.populations.get(population).conditions());
  }

  /** Whether steps of a width follow the seasons of a period. */
  static boolean resolves(double width, double period) {
    return width * STEPS_IN_SEASONS <= period * (1 + 1e-9);
  }

  /** A width, or a narrower one if that resolves more of the seasons without too many classes. */
  double forSeasons(double width) {
    double least = DoubleStream.of(spans).sum() / MOST_IF_NEEDED;
    for (double period : source.periods()) {
      double round =
          Numbers.roundStep(Math.max(period / 2.5 / STEPS_IN_SEASONS, least)).doubleValue();
      if (resolves(round, period)) {
        return resolves(width, period) ? width : round;
      }
    }
    return width;
  }

  /** One unit of time if that is fine enough, and otherwise a round width that is. */
  double defaultWidth() {
    double all = DoubleStream.of(spans).sum();
    double generation = Double.POSITIVE_INFINITY;
    for (Demography each : demographies) {
      double time = each == null ? Double.NaN : each.stableGenerationTime().value();
      generation = time < generation ? time : generation;
    }
    if (generation >= 10 && all >= 10 && all <= MOST_BY_DEFAULT) {
      return 1;
    }
    double width =
        Math.min(
            all > 0 ? all / spans.length / USUAL_CLASSES : Double.POSITIVE_INFINITY,
            generation / STEPS_IN_GENERATION);
    return Double.isFinite(width)
        ? Numbers.roundStep(Math.max(width, all / MOST_BY_DEFAULT)).doubleValue()
        : 1;
  }

  /**
   * The classes of each population.
   *
   * @param together whether they are all stages of one matrix
   */
  List<AgeClasses> classes(double width, boolean together) {
    List<AgeClasses> all = new ArrayList<>();
    double stages = 0;
    for (int p = 0; p < spans.length; p++) {
      double last = source.populations.get(p).lastAge();
      double closed = AgeClasses.needed(last, width);
      double count =
          Math.min(closed, Math.max(AgeClasses.FEWEST, AgeClasses.needed(spans[p], width) + 1));
      stages = count + (together ? stages : 0);
      if (count < AgeClasses.FEWEST) {
        throw new BadInputException(
            "Classes of width %s are too wide: %s lives to age %s, and needs at least 3. Choose a narrower width."
                .formatted(Numbers.brief(width), name(p), Numbers.brief(last)));
      }
      if (stages > Limits.STATES) {
        throw new BadInputException(
            "Classes of width %s up to age %s make more than 2,000 stages, which is the limit. Choose wider classes, or a lower age for the open class."
                .formatted(Numbers.brief(width), Numbers.brief(spans[p])));
      }
      all.add(new AgeClasses(width, (int) count, last, count < closed));
    }
    return all;
  }

  private double tail(int population) {
    double age = Math.min(steadyAge(population), spentAge(population));
    if (Double.isInfinite(age)) {
      throw new BadInputException(
          name(population)
              + " has no last age, and at no age do its rates settle or its members die out. Give the age at which an open class begins, or give the population a last age.");
    }
    return age;
  }

  /** The age from which no rate or weight changes, so that an open class loses nothing. */
  double steadyAge(int population) {
    Source.Population own = source.populations.get(population);
    List<Product> products = new ArrayList<>(own.birth());
    products.addAll(own.death());
    for (int k = 0; k < source.weights.size(); k++) {
      if (source.equations.ages().totals().get(k).population() == population) {
        products.addAll(source.weights.get(k));
      }
    }
    Term anything = source.simple.terms().variable(AgeStructure.density(0));
    Substitution unknown =
        new Substitution(
            source.simple,
            term ->
                term.op() == Op.PARAMETER || term.op() == Op.TIME || term.op() == Op.STATE
                    ? anything
                    : null);
    List<Term> shapes = products.stream().map(product -> unknown.of(product.shape())).toList();
    Scan scan = Scan.overAge(shapes, new Place(new double[0], 0, 1, 0));
    return firstAge(
        age -> {
          scan.cover(age, Math.max(1e3 * OLDEST, age));
          return shapes.stream().allMatch(shape -> scan.of(shape).isPoint());
        });
  }

  private double spentAge(int population) {
    Source.Population own = source.populations.get(population);
    Term base = own.base();
    if (base == null) {
      return Double.POSITIVE_INFINITY;
    }
    Demography demography = demographies.get(population);
    double discount =
        demography != null && demography.birthRate().isDefined()
            ? Math.min(0, demography.growthRate().value())
            : 0;
    double age = spentAge(base, Weight.ONE, discount);
    Term birth = birthAtBase(population);
    if (birth != null) {
      age = Math.max(age, spentAge(base, Weight.births(birth), discount));
    }
    Term initial = source.simple.number(0);
    for (Product part : own.initial()) {
      initial = source.simple.plus(initial, source.simple.times(part.factor(), part.shape()));
    }
    Weight starters = new Weight(source.valued(initial), "the starting density", true);
    return Math.max(age, spentAge(source.simple.number(0), starters, 0));
  }

  private double spentAge(Term death, Weight weight, double discount) {
    Schedule schedule = new Schedule(death, weight, Double.POSITIVE_INFINITY, source.pulse);
    double whole = schedule.beyond(0, discount).sum();
    if (!Double.isFinite(whole)) {
      return Double.POSITIVE_INFINITY;
    }
    // A tail can be costly, so the bisection is answered from a coarse ladder of ages.
    Map<Double, Boolean> rungs = new HashMap<>();
    Function<Double, Boolean> spent =
        age ->
            schedule.between(0, age, discount).carried(schedule.beyond(age, discount).sum())
                <= LUMPED * whole;
    return firstAge(age -> rungs.computeIfAbsent(rungBelow(age), spent));
  }

  private static double rungBelow(double age) {
    double rung = Math.scalb(1.0 / 32, Math.getExponent(age));
    return age == 0 ? 0 : Math.floor(age / rung) * rung;
  }

  /** The age from which a test holds; infinity if there is none. */
  private static double firstAge(DoublePredicate holds) {
    if (holds.test(0)) {
      return 0;
    }
    for (double age = 1; age < OLDEST; age *= 2) {
      if (holds.test(age)) {
        return Bisection.firstChange(0, age, holds);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private String name(int population) {
    return Names.quote(source.equations.ages().names().get(population));
  }
}
