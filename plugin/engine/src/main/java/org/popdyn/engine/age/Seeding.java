package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Term;

/** Gives a population the density that a term says: at the start, or in an event. */
final class Seeding {
  /** A density may be below 0 by this share of a typical one. */
  private static final double ROUNDING = 1e-12;

  private final AgeSystem system;
  private final List<Cohorts> populations;
  private final Cohorts own;
  private final Place place;
  private final Term density;
  private final String subject;
  private final Formula code;
  private final Scan scan;
  private final Scan.Searches searches;
  private final Support support;

  /** The populations whose present density the term reads. */
  private final int[] read;

  private final double[] result = new double[1];
  private double blur;

  /**
   * Prepares for any number of times.
   *
   * @param subject the start of a sentence about the new density
   */
  Seeding(
      AgeSystem system, List<Cohorts> populations, int population, Term density, String subject) {
    this.system = system;
    this.populations = populations;
    this.density = density;
    own = populations.get(population);
    this.subject = subject.formatted(Names.quote(own.vitals.name));
    place = own.step.place;
    code = system.compile(List.of(density));
    scan = Scan.overAge(List.of(density), place);
    searches = scan.searches();
    support = new Support(system, own, density);
    read =
        IntStream.range(0, populations.size())
            .filter(p -> density.usesVariable(AgeStructure.density(p)))
            .toArray();
  }

  /** The new cells, for the time and the state of the place. Founders are those of the start. */
  List<Cell> cells(boolean founders) {
    double top = Math.max(own.oldest(), support.end(subject));
    for (int p : read) {
      top = Math.max(top, populations.get(p).oldest());
    }
    top = Math.min(top, own.vitals.lastAge);
    own.reachOrRefuse(top);
    top = Math.min(top, own.mesh.top);
    blur = Math.max(own.step.blur, 64 * Math.ulp(top));
    double[] edges = searches.between(0, top);
    double[] kinks = own.mesh.deathBreaks;
    double[] cuts = Cuts.union(own.mesh.cuts, edges, 0);
    for (int p : read) {
      Cohorts other = populations.get(p);
      if (!other.equals(own)) {
        double[] theirs = other.cells.stream().mapToDouble(cell -> cell.old).toArray();
        kinks = Cuts.union(kinks, other.mesh.deathBreaks, 0);
        edges = Cuts.union(edges, theirs, 0);
        cuts = Cuts.union(Cuts.union(cuts, theirs, 0), other.mesh.cuts, 0);
      }
    }
    List<Cell> before = new ArrayList<>(own.cells);
    if (own.oldest() < top) {
      before.add(new Cell(own.oldest(), top, founders ? 0 : Double.NaN, new double[1]));
    }
    double typical = typical(cuts, top);
    List<Cell> made = new ArrayList<>();
    for (Cell cell : before) {
      recast(cell, cuts, typical, made);
    }
    double dip = scan.placeBelow(-ROUNDING * typical, 0, top);
    if (dip < top) {
      checked(dip, 0, typical);
    }

    for (Cell cell : made) {
      int order =
          Cuts.has(edges, cell.old, blur) || cell.old >= top
              ? 0
              : Cuts.has(kinks, cell.old, blur) ? 1 : Cell.SMOOTH;
      cell.order = Math.min(cell.order, order);
      cell.pinned |= founders;
    }
    return made;
  }

  private double typical(double[] cuts, double top) {
    double total = 0;
    for (double from = 0; from < top; ) {
      double to = Cuts.next(cuts, from, top, blur);
      double middle = valueAt((from + to) / 2);
      total += middle > 0 && middle < Double.POSITIVE_INFINITY ? middle * (to - from) : 0;
      from = to;
    }
    return total / top;
  }

  private void recast(Cell cell, double[] cuts, double typical, List<Cell> made) {
    Casting casting = new Casting(own.accuracy, made, scan);
    double end = Math.min(cell.old, own.mesh.top);
    for (double from = cell.young; from < end; ) {
      double start = from;
      double to = Cuts.next(cuts, from, end, blur);
      DoubleUnaryOperator hazard = age -> cell.hazard(age - cell.young, age, own.mesh.baseline);
      Casting.Amount amount =
          (age, rounded) -> {
            double value = rounded ? valueAt(age, true) : checked(age, start, typical);
            return Math.abs(Math.max(own.least, value)) < 1e-290
                ? 0
                : requireFinite(value * Math.exp(hazard.applyAsDouble(age)), age);
          };
      double faint =
          Math.min(1e300, Accuracy.FAINT * typical * Math.exp(hazard.applyAsDouble(from)));
      Cell last = casting.cast(amount, new Casting.Range(from, to, cell, cell.young, faint));
      if (to == end) {
        last.endAs(cell);
        last.steps = 0;
      }
      from = to;
    }
  }

  private double valueAt(double age) {
    return valueAt(age, false);
  }

  private double valueAt(double age, boolean rounded) {
    for (int p : read) {
      Cohorts cohorts = populations.get(p);
      place.variables[AgeStructure.density(p)] =
          cohorts.density(age, 0) + (rounded ? cohorts.rounding(age) : 0);
    }
    return place.read(code, age, result)[0];
  }

  /** The density at an age of a piece, which is refused from where it is negative or undefined. */
  private double checked(double age, double start, double typical) {
    double least = own.least - ROUNDING * typical;
    double value = valueAt(age);
    if (value >= least && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    double first =
        Bisection.firstChange(
            start, age, a -> !(valueAt(a) >= least && valueAt(a) < Double.POSITIVE_INFINITY));
    if (!Double.isFinite(valueAt(first))) {
      throw RateWatch.undefined(system, subject, density, first, place);
    }
    throw new BadInputException(
        subject
            + " is negative "
            + RateWatch.where(first, place.time)
            + ". A density is 0 or more: write max(0, ...) round a formula that can fall below 0.");
  }

  private double requireFinite(double amount, double age) {
    if (!Double.isFinite(amount)) {
      throw new BadInputException(
          subject
              + " is above 0 "
              + RateWatch.where(age, place.time)
              + ", an age that fewer than 1 in 1e300 live to. Give the change a window of ages.");
    }
    return amount;
  }
}
