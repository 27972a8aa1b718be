package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Cause;
import org.popdyn.engine.trajectory.Undefined;

/** Finds the age and time at which a rate is negative, or anything is undefined. */
final class RateWatch {
  /** The shares of each piece of the mesh at which a rate is read. */
  private static final double[] SAMPLES = {1e-9, 0.25, 0.5, 0.75, 1 - 1e-9};

  private final AgeSystem system;
  private final Step step;
  private final Place place;
  private final List<Cohorts> populations;
  private final List<Rate> rates = new ArrayList<>();
  private final double slack;

  private final class Rate {
    final String subject;
    final Cohorts cohorts;
    final Term term;
    final Formula code;
    final Enclosure enclosure;
    final Scan scan;
    final double[] result = new double[1];

    /** The largest value seen, which says how far below 0 numerical error alone may take it. */
    double most;

    /** A rate that does not change has been found sound up to this age. */
    double soundTo = -1;

    Rate(String subject, Cohorts cohorts, Term term) {
      this.subject = subject + " of " + Names.quote(cohorts.vitals.name);
      this.cohorts = cohorts;
      this.term = term;
      code = system.compile(List.of(term));
      enclosure = new Enclosure(List.of(term), place.fixed());
      scan = Scan.overAge(List.of(term), place);
    }

    double at(double age) {
      return place.read(code, age, result)[0];
    }

    boolean isSteady() {
      return enclosure.inputs().stream().allMatch(input -> input.op() == Op.VARIABLE);
    }

    /** The oldest age that matters after a share of the step: every age if they have an end. */
    double top(double share) {
      return Double.isFinite(cohorts.vitals.lastAge)
          ? cohorts.mesh.top
          : Math.min(cohorts.mesh.top, cohorts.oldest() + share * step.length);
    }
  }

  RateWatch(AgeSystem system, Step step, List<Cohorts> populations) {
    this.system = system;
    this.step = step;
    this.populations = populations;
    place = step.place;
    slack = Math.max(1e-12, Math.min(1e-6, populations.get(0).accuracy.tolerance()));
    for (Cohorts cohorts : populations) {
      List<Term> causes = cohorts.vitals.causes;
      for (int i = 0; i < causes.size(); i++) {
        rates.add(new Rate(i == 0 ? "The death rate" : "A harvest rate", cohorts, causes.get(i)));
      }
      rates.add(new Rate("The birth rate", cohorts, cohorts.vitals.birth));
    }
  }

  /** Refuses a rate that is negative in the first share of the step. */
  void check(double share) {
    for (Rate rate : rates) {
      double top = rate.top(share);
      if (top <= rate.soundTo || rate.cohorts.least < 0 || isSurelySound(rate, top)) {
        continue;
      }
      int last = step.length == 0 ? 0 : step.nodes.size() - 1;
      for (int node = rate.isSteady() ? last : 0; node <= last; node++) {
        double now = share * step.nodes.node(node);
        step.standAt(now);
        double age =
            node == last ? firstNegative(rate, rate.top(now)) : firstAge(rate, rate.top(now), true);
        if (!Double.isNaN(age)) {
          throw negative(rate, age, now);
        }
      }
      rate.soundTo = rate.isSteady() ? top : -1;
    }
  }

  /**
   * Whether a population's death rate grows so fast towards its last age that nobody reaches it.
   */
  boolean killsAllAtLastAge(int population) {
    Vitals vitals = populations.get(population).vitals;
    Formula death = system.compile(List.of(vitals.death));
    step.standAtNode(0);
    double far = place.read(death, vitals.lastAge * (1 - 1e-9), new double[1])[0];
    return far > 0 && place.read(death, vitals.lastAge * (1 - 1e-11), new double[1])[0] > 99 * far;
  }

  /** Refuses whatever is undefined at the place, if it can be found. */
  void requireDefined() {
    place.held[AgeSystem.HOLDING] = 0;
    List<Rate> weights = new ArrayList<>();
    for (int i = populations.size(); i < system.totals.size(); i++) {
      AgeStructure.Total total = system.totals.get(i);
      weights.add(
          new Rate("A weight in a size", populations.get(total.population()), total.weight()));
    }
    for (Rate rate : Stream.concat(weights.stream(), rates.stream()).toList()) {
      double age = firstAge(rate, Math.max(rate.top(1), step.blur), false);
      if (!Double.isNaN(age)) {
        throw undefined(system, rate.subject, rate.term, age, place);
      }
    }
    double[] results = place.read(system.rateCode, 0, new double[system.rates.size()]);
    for (int i = 0; i < system.states; i++) {
      if (!Double.isFinite(results[i])) {
        String subject =
            "The rate of change of " + Names.quote(system.equations.stateNames().get(i));
        throw undefined(system, subject, system.updates.get(i), Double.NaN, place);
      }
    }
  }

  /**
   * The error for a term that is not finite at the place. A table that is too short is named.
   *
   * @param age NaN for a term without the age
   */
  static RunFailedException undefined(
      AgeSystem system, String subject, Term term, double age, Place place) {
    place.variables[AgeStructure.AGE] = age;
    Term here =
        system.terms.substitute(
            term,
            input ->
                input.op() == Op.PARAMETER || input.op() == Op.CONSTANT
                    ? input
                    : system.terms.constant(place.valueOf(input)));
    Cause.requireNone(system.equations, List.of(here), place.time, place.state, place);
    return new RunFailedException(
        subject + " is not a finite number " + where(age, place.time) + ". " + Undefined.ADVICE);
  }

  /** An age, unless it is NaN, and a time, as they stand in a sentence. */
  static String where(double age, double time) {
    return (Double.isNaN(age) ? "at" : "at age " + rounded(age) + " and")
        + " time "
        + rounded(time);
  }

  /** A place that was read just beside 0 is 0. */
  private static String rounded(double value) {
    return Numbers.brief(Math.abs(value) < 1e-9 ? 0 : value);
  }

  private boolean isSurelySound(Rate rate, double top) {
    for (Term input : rate.enclosure.inputs()) {
      switch (input.op()) {
        case TIME -> rate.enclosure.of(input).set(step.timeAt(0), step.timeAt(1));
        case VARIABLE -> rate.enclosure.of(input).set(0, top);
        case STATE -> {
          double[] values = step.values[input.index()];
          double least = values[0];
          double most = values[0];
          for (double value : values) {
            least = Math.min(least, value);
            most = Math.max(most, value);
          }
          rate.enclosure.of(input).set(least, most);
        }
        default ->
            rate.enclosure
                .of(input)
                .set(input.index() == AgeSystem.HOLDING ? 0 : place.valueOf(input));
      }
    }
    rate.enclosure.propagate();
    double high = rate.enclosure.of(rate.term).high();
    boolean sound = rate.enclosure.of(rate.term).low() >= 0;
    rate.most = sound && Double.isFinite(high) ? Math.max(rate.most, high) : rate.most;
    return sound;
  }

  /** Also finds a dip below 0 that lies between the ages at which the rate is read. */
  private double firstNegative(Rate rate, double top) {
    double age = firstAge(rate, top, true);
    if (!Double.isNaN(age) || !rate.term.usesVariable(AgeStructure.AGE)) {
      return age;
    }
    double dip = rate.scan.placeBelow(-slack * rate.most, 0, top);
    return dip < top && isFaulty(rate, dip, true)
        ? Bisection.firstChange(0, dip, a -> isFaulty(rate, a, true))
        : Double.NaN;
  }

  /** The first age at which a rate is negative at the place, or else undefined; NaN if none. */
  private double firstAge(Rate rate, double top, boolean negative) {
    boolean ofAge = rate.term.usesVariable(AgeStructure.AGE);
    double[] cuts = ofAge ? rate.cohorts.mesh.cuts : Cuts.NONE;
    double sound = 0;
    for (double from = 0; from < top; ) {
      double to = Cuts.next(cuts, from, top, step.blur);
      for (int i = 0; i < (ofAge ? SAMPLES.length : 1); i++) {
        double age = from + (to - from) * SAMPLES[i];
        if (isFaulty(rate, age, negative)) {
          return sound == 0
              ? 0
              : Bisection.firstChange(sound, age, a -> isFaulty(rate, a, negative));
        }
        sound = age;
      }
      from = to;
    }
    return Double.NaN;
  }

  private boolean isFaulty(Rate rate, double age, boolean negative) {
    double value = rate.at(age);
    if (Double.isFinite(value)) {
      rate.most = Math.max(rate.most, Math.min(value, 1e3 * rate.most + 1));
    }
    return negative ? value < -slack * rate.most : !Double.isFinite(value);
  }

  private BadInputException negative(Rate rate, double found, double share) {
    double first =
        Bisection.firstChange(
            0,
            share,
            s -> {
              step.standAt(s);
              return !Double.isNaN(firstNegative(rate, rate.top(s)));
            });
    step.standAt(first);
    double age = firstNegative(rate, rate.top(first));
    return new BadInputException(
        rate.subject
            + " is negative "
            + where(Double.isNaN(age) ? found : age, place.time)
            + ". A rate per head is 0 or more: write max(0, ...) round a formula that can fall below 0"
            + (rate.isSteady() && found > 0
                ? ", or end the ages there, as in: population "
                    + Spelling.of(rate.cohorts.vitals.name)
                    + " to age "
                    + Numbers.brief(found)
                : "."));
  }
}
