package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.piecewise.Antiderivative;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Term;

/**
 * What does not change about a population's ages, up to some age: where its functions jump and
 * bend.
 */
final class Mesh {
  /** Those who have met this much hazard since birth are too few for a floating-point number. */
  static final double DEADLY = 750;

  final double top;

  /** The age that 1/e of the newborn reach under the baseline, or else the top. */
  final double typicalLife;

  /** The baseline death rate, integrated from age 0. It ends early where that is not finite. */
  final Antiderivative baseline;

  /** The pieces on which the weights and survival are smooth. */
  final double[] cuts;

  /** Those on which the exposures are, and where they jump or bend. */
  final double[] exposureCuts;

  final double[] exposureBreaks;

  /** A bound on the size of each exposure. */
  final double[] mostExposure;

  /** For each of their pieces, the exposures if they are constant on it, and else none. */
  final double[][] levels;

  /** Where any part of the death rate jumps or bends. */
  final double[] deathBreaks;

  /** Those ages, the breaks of the weights, and the last age. */
  final double[] breaks;

  /** For each break, how much smoother than at a jump of a weight a cohort passes it. */
  final int[] softness;

  /** For each piece of the exposures, how many of those before it expose anybody. */
  private final int[] exposedBefore;

  private final Place place;

  Mesh(Vitals vitals, Place place, double wanted, Accuracy accuracy) {
    this.place = place;
    refuseDeadlyBirth(vitals);
    Scan own = Scan.overAge(List.of(vitals.baseline), place);
    baseline = baselineOf(vitals, place, wanted);
    top = baseline.end() < wanted * (1 - 1e-12) ? baseline.end() : wanted;
    typicalLife = lifeLeft(0);
    Scan exposures = Scan.overAge(vitals.exposures, place);
    double[] baselineBreaks = own.searches().between(0, top);
    exposureBreaks = exposures.searches().between(0, top);
    deathBreaks = Cuts.union(baselineBreaks, exposureBreaks, 0);
    double[] weightBreaks = Scan.overAge(vitals.steadyWeights, place).searches().between(0, top);

    Map<Double, Integer> all = new TreeMap<>();
    classify(baselineBreaks, vitals.baselineCode, 1, 1, all);
    classify(exposureBreaks, vitals.exposureCode, vitals.exposures.size(), 1, all);
    classify(weightBreaks, vitals.weightCode, vitals.weights.size(), 0, all);
    for (double age :
        Scan.overAge(vitals.tangledSwitches(false), place).searches().between(0, top)) {
      all.put(age, 0);
    }
    if (vitals.lastAge <= top) {
      all.put(top, 0);
    }
    breaks = all.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    softness = all.values().stream().mapToInt(Integer::intValue).toArray();

    List<Partition.Local> ofExposure =
        parts(vitals.exposureCode, vitals.exposures, vitals.exposures);
    exposureCuts =
        ofExposure.isEmpty()
            ? Cuts.NONE
            : Partition.of(
                ofExposure, exposures, exposureBreaks, top, this::lifeLeft, true, accuracy);
    exposedBefore = new int[exposureCuts.length + 1];
    mostExposure = new double[vitals.exposures.size()];
    levels = new double[exposureCuts.length][];
    for (int i = 0; i < exposureCuts.length; i++) {
      exposures.cover(i == 0 ? 0 : inside(exposureCuts[i - 1], 1), inside(exposureCuts[i], -1));
      boolean idle = true;
      boolean level = true;
      double[] values = new double[mostExposure.length];
      for (int k = 0; k < mostExposure.length; k++) {
        double most = exposures.of(vitals.exposures.get(k)).mostSize();
        mostExposure[k] = most > mostExposure[k] ? most : mostExposure[k];
        idle &= most == 0;
        level &= exposures.of(vitals.exposures.get(k)).isPoint();
        values[k] = exposures.of(vitals.exposures.get(k)).low();
      }
      levels[i] = level ? values : Cuts.NONE;
      exposedBefore[i + 1] = exposedBefore[i] + (idle ? 0 : 1);
    }
    List<Partition.Local> functions =
        new ArrayList<>(parts(vitals.weightCode, vitals.weights, vitals.steadyWeights));
    functions.add(this::survivalFrom);
    // That of founders is a ratio of two, so it needs the hazard itself to be smooth as well.
    functions.add(start -> age -> 1 + baseline.value(age) - baseline.value(start));
    List<Term> roots =
        Stream.concat(vitals.steadyWeights.stream(), Stream.of(vitals.baseline)).toList();
    double[] known = Cuts.union(breaks, exposureCuts, 0);
    if (baseline.value(top) > 2 * DEADLY) {
      double deadly = Bisection.firstChange(0, top, age -> baseline.value(age) > DEADLY);
      known = Cuts.union(known, new double[] {deadly}, 0);
    }
    cuts =
        Partition.of(
            functions, Scan.overAge(roots, place), known, top, this::lifeLeft, false, accuracy);
  }

  /** A population's baseline death rate, integrated up to an age. */
  static Antiderivative baselineOf(Vitals vitals, Place place, double top) {
    double[] rate = new double[1];
    Scan scan = Scan.overAge(List.of(vitals.baseline), place);
    return Antiderivative.of(age -> place.read(vitals.baselineCode, age, rate)[0], scan, top, 1);
  }

  /** Whether anybody between two ages is exposed to a pressure. */
  boolean exposes(double from, double to) {
    int last = Math.min(exposureCuts.length, Cuts.after(exposureCuts, inside(to, -1)) + 1);
    return exposedBefore[last] > exposedBefore[Cuts.after(exposureCuts, inside(from, 1))];
  }

  /** The piece that holds all between two ages if the exposures are constant on it; else -1. */
  int levelPiece(double from, double to, double blur) {
    int piece = Cuts.after(exposureCuts, from + Math.min(blur, (to - from) / 2));
    return piece < levels.length && levels[piece].length > 0 && to <= exposureCuts[piece] + blur
        ? piece
        : -1;
  }

  /** The time in which the baseline takes all but 1/e of those of an age, at most to the top. */
  double lifeLeft(double age) {
    double hazard = baseline.value(age) + 1;
    return baseline.value(top) < hazard
        ? top - age
        : Bisection.firstChange(age, top, later -> baseline.value(later) >= hazard) - age;
  }

  /** Some of the results of a formula, as functions of the age. */
  List<Partition.Local> parts(Formula code, List<Term> results, List<Term> wanted) {
    return IntStream.range(0, results.size())
        .filter(i -> wanted.contains(results.get(i)) && !results.get(i).isFixed())
        .mapToObj(i -> part(code, results.size(), i))
        .<Partition.Local>map(function -> start -> function)
        .toList();
  }

  /** A rate such as 1 / age has no integral, and one that is nearly so none that can be found. */
  private void refuseDeadlyBirth(Vitals vitals) {
    double age = 1e-190;
    double[] exposures = place.read(vitals.exposureCode, age, new double[vitals.exposures.size()]);
    double own = place.read(vitals.baselineCode, age, new double[1])[0];
    if (age * Math.max(Math.abs(own), Vectors.largest(exposures)) > 1e-14) {
      throw new BadInputException(
          "The death rate of "
              + Names.quote(vitals.name)
              + " is so high at age 0, at every time, that no newborn survives. Keep it finite there, as in 1 / (age + 0.01).");
    }
  }

  private DoubleUnaryOperator part(Formula code, int count, int index) {
    double[] results = new double[count];
    return age -> place.read(code, age, results)[index];
  }

  /** Beyond a deadly hazard only founders live. */
  private DoubleUnaryOperator survivalFrom(double start) {
    double before = baseline.value(start);
    return before > DEADLY ? age -> 1 : age -> Math.exp(before - baseline.value(age));
  }

  private void classify(
      double[] ages, Formula code, int count, int softest, Map<Double, Integer> into) {
    for (double age : ages) {
      double[] young = place.read(code, inside(age, -1), new double[count]);
      double[] old = place.read(code, inside(age, 1), new double[count]);
      boolean bends =
          IntStream.range(0, count)
              .allMatch(i -> Math.abs(young[i] - old[i]) <= 1e-10 * (1e-3 + Math.abs(old[i])));
      into.merge(age, softest + (bends ? 1 : 0), Math::min);
    }
  }

  /** An age just beside another, clear of the rounding in a test of it. */
  private static double inside(double age, int direction) {
    return age + direction * 16 * Math.ulp(age);
  }
}
