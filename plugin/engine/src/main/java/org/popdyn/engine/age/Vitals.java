package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;

/**
 * A population's rates and weights, taken apart. Its death rate is the sum of a baseline that
 * depends on the age alone, a part that all ages share, products of an exposure by age and a
 * pressure in time, and a rest in which age and time are tangled.
 */
final class Vitals {
  final String name;

  /** Infinite if the ages have no end. */
  final double lastAge;

  final Term birth;
  final Term death;

  /** The parts of that death rate: the natural one, and then each harvest. */
  final List<Term> causes;

  final Term initial;

  final Term baseline;
  final Term shared;
  final List<Term> exposures = new ArrayList<>();
  final List<Term> pressures = new ArrayList<>();
  final List<Term> tangledDeaths = new ArrayList<>();

  /** The weights of the population's moments, and the places of these among the unknowns. */
  final List<Term> weights;

  final int[] moments;
  final List<Term> steadyWeights;
  final List<Term> tangledWeights;

  final Formula baselineCode;
  final Formula exposureCode;
  final Formula tangledCode;
  final Formula weightCode;

  private final Products products;

  /** The terms of a population, as {@link AgeSystem} has rewritten them. */
  record Given(
      String name, double lastAge, Term birth, Term death, List<Term> causes, Term initial) {}

  Vitals(Given given, List<Term> weights, int[] moments, Products products, Equations equations) {
    name = given.name;
    lastAge = given.lastAge;
    birth = given.birth;
    death = given.death;
    causes = given.causes;
    initial = given.initial;
    this.products = products;
    this.weights = weights;
    this.moments = moments;
    Term ofAge = products.zero;
    Term ofTime = products.zero;
    for (Products.Product part : products.of(death)) {
      Term whole = products.times(part.ofAge(), part.ofTime());
      if (products.isTangled(part.ofAge())) {
        tangledDeaths.add(whole);
      } else if (!products.changes(whole)) {
        ofAge = products.plus(ofAge, whole);
      } else if (part.ofAge().equals(products.one)) {
        ofTime = products.plus(ofTime, whole);
      } else {
        exposures.add(part.ofAge());
        pressures.add(part.ofTime());
      }
    }
    baseline = ofAge;
    shared = ofTime;
    steadyWeights = weights.stream().filter(weight -> !products.isTangled(weight)).toList();
    tangledWeights = weights.stream().filter(products::isTangled).toList();
    baselineCode = equations.compile(List.of(baseline));
    exposureCode = equations.compile(exposures);
    tangledCode = equations.compile(tangledDeaths);
    weightCode = equations.compile(weights);
  }

  /** The switches within the tangled terms whose ages move, or else those whose ages stay. */
  List<Term> tangledSwitches(boolean moving) {
    return switchesOfAge(tangled()).stream()
        .filter(each -> products.changes(each) == moving)
        .toList();
  }

  /** Whether a switch is a table that is read at the time of birth, so moves with its cohorts. */
  static boolean isOfBirth(Term term) {
    Term read = term.argument(0);
    return term.op() == Op.TABLE
        && read.op() == Op.SUBTRACT
        && read.argument(0).op() == Op.TIME
        && read.argument(1).op() == Op.VARIABLE;
  }

  static List<Term> switchesOfAge(List<Term> roots) {
    return Term.inOrder(roots, part -> !part.usesVariable(AgeStructure.AGE)).stream()
        .filter(Switches::isOne)
        .toList();
  }

  List<Term> tangled() {
    return Stream.concat(tangledDeaths.stream(), tangledWeights.stream()).toList();
  }
}
