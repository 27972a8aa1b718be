package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;

/**
 * The terms of a population in which the age is tangled with the time or a size, as in {@code age >
 * 2 + W}. Their jumps and peaks move, so they are looked for wherever the run stands.
 */
final class Tangles {
  private final Vitals vitals;
  private final Step step;
  private final Accuracy accuracy;
  private final Scan scan;
  private final Scan.Searches searches;
  private final Scan.Searches deathSearches;
  private final Scan.Searches cohortSearches;
  private final Edges ofDeath;
  private final Edges moving;

  Tangles(AgeSystem system, Vitals vitals, Step step, Accuracy accuracy) {
    this.vitals = vitals;
    this.step = step;
    this.accuracy = accuracy;
    scan = Scan.overAge(vitals.tangled(), step.place);
    searches = scan.searches();
    deathSearches = Scan.overAge(vitals.tangledDeaths, step.place).searches();
    ofDeath = new Edges(system, Vitals.switchesOfAge(vitals.tangledDeaths));
    List<Term> switches = vitals.tangledSwitches(true);
    moving = new Edges(system, switches);
    List<Term> ofBirth = switches.stream().filter(Vitals::isOfBirth).toList();
    cohortSearches = Scan.overAge(ofBirth, step.place).searches();
  }

  boolean exist() {
    return !scan.roots().isEmpty();
  }

  /** Whether they change from one iteration to the next. */
  boolean readUnknowns() {
    return scan.roots().stream().anyMatch(Term::usesState);
  }

  /** The ages, up to one, at which these terms jump or bend. */
  double[] edges(double to) {
    return searches.between(0, to);
  }

  /** Those of the death rate alone. */
  double[] deathEdges(double to) {
    return deathSearches.between(0, to);
  }

  /** Those that move with their cohorts, at the start of the step. */
  double[] cohortEdges(double to) {
    step.place.time = step.start;
    return cohortSearches.between(0, to);
  }

  /** The further cuts that make these terms smooth on each piece. */
  double[] smoothCuts(Mesh mesh, double to) {
    List<Partition.Local> functions =
        new ArrayList<>(mesh.parts(vitals.weightCode, vitals.weights, vitals.tangledWeights));
    functions.addAll(mesh.parts(vitals.tangledCode, vitals.tangledDeaths, vitals.tangledDeaths));
    double[] edges = edges(to);
    return Arrays.stream(Partition.of(functions, scan, edges, to, mesh::lifeLeft, true, accuracy))
        .filter(cut -> cut < to && Arrays.binarySearch(edges, cut) < 0)
        .toArray();
  }

  /**
   * The age, up to {@code to}, at which a cohort next meets an edge of the death rate.
   *
   * @param ageAtStart its age at the start of the step, below 0 if it is born within
   */
  double nextEdge(double ageAtStart, double from, double to) {
    return ofDeath.next(ageAtStart, from, to, Math.max(step.blur, (to - from) * 1e-13));
  }

  /**
   * When in the solved step the cohort of an age first meets an edge that moves; else its length.
   */
  double firstMeeting(double age) {
    double margin = 4 * step.blur + 1e-6 * accuracy.tolerance() * step.length;
    double met = moving.next(age, age, age + step.length, margin);
    return met < age + step.length - 2 * margin ? met - age : step.length;
  }

  /** The sides of some switches along a cohort's path. */
  private final class Edges {
    final Formula code;
    final double[] first;
    final double[] sides;

    Edges(AgeSystem system, List<Term> all) {
      List<Term> switches = all.stream().filter(each -> !Vitals.isOfBirth(each)).toList();
      code =
          system.compile(switches.stream().map(each -> Switches.side(each, system.terms)).toList());
      first = new double[switches.size()];
      sides = new double[switches.size()];
    }

    double next(double ageAtStart, double from, double to, double margin) {
      if (sides.length == 0 || to - from < 4 * margin) {
        return to;
      }
      sidesAt(ageAtStart, from + margin, first);
      for (double probe : new double[] {(from + to) / 2, to - margin}) {
        if (hasFlipped(ageAtStart, probe)) {
          return Bisection.firstChange(from + margin, probe, age -> hasFlipped(ageAtStart, age));
        }
      }
      return to;
    }

    boolean hasFlipped(double ageAtStart, double age) {
      return !Arrays.equals(sidesAt(ageAtStart, age, sides), first);
    }

    double[] sidesAt(double ageAtStart, double age, double[] into) {
      step.standAt((age - ageAtStart) / step.length);
      return step.place.read(code, age, into);
    }
  }
}
