package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Writes one whole explicit step of a model as terms: the look-ups of the past, the stages, the
 * error and the interpolant. Each sum is grouped as {@link RungeKutta} groups it, so that both give
 * the same bits.
 *
 * <p>The inputs are the state, its rate, the step's length, the time at each {@link Tableau#shares
 * share} of the step, and then for each delay and share what {@link History#locate} gives.
 */
final class Unrolling {
  /**
   * What the code is specific to.
   *
   * @param pastSize the number of coefficients of the interpolants that it reads
   * @param denseSize the room that each interpolant has in a step and in the history
   */
  record Variant(Tableau tableau, Holding.Anchors anchors, int pastSize, int denseSize) {}

  private final Terms terms = new Terms();
  private final Variant variant;
  private final Tableau tableau;
  private final List<Term> rates;
  private final Evaluator fixed;
  private final int[] offsets;
  private final double[] delays;
  private final double[] shares;
  private final int count;
  private final Term size;

  /** Every rate that has been evaluated, stage after stage. */
  private final List<List<Term>> stages = new ArrayList<>();

  Unrolling(Variant variant, List<Term> rates, int[] offsets, Evaluator fixed) {
    this.variant = variant;
    this.rates = rates;
    this.fixed = fixed;
    tableau = variant.tableau();
    count = rates.size();
    this.offsets = offsets;
    delays = delaysIn(Term.inOrder(rates, Term::isFixed), fixed);
    shares = tableau.shares;
    size = terms.state(2 * count);
  }

  /** The delays at which the parts of some rates read the past, shortest first. */
  static double[] delaysIn(List<Term> parts, Evaluator fixed) {
    return parts.stream()
        .filter(term -> term.op() == Op.PAST)
        .mapToDouble(term -> fixed.value(term.argument(0)))
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * The interpolants; for each state its {@link UnrolledSteps#PER_STATE} other results; and a sum
   * that is finite only if all is well.
   *
   * @param wary whether an undefined rate matters even where it has no effect on the error
   */
  List<Term> results(boolean wary) {
    List<List<Term>> arguments = new ArrayList<>(List.of(each(terms::state)));
    stages.add(each(i -> terms.state(count + i)));
    for (int stage = 1; stage < tableau.nodes.length; stage++) {
      double[] weights = tableau.weights[stage];
      arguments.add(each(i -> add(terms.state(i), blend(weights, i))));
      evaluate(tableau.nodes[stage], arguments.get(stage));
    }
    List<Term> trial = arguments.get(tableau.solution);
    List<List<Term>> polynomials = each(i -> interpolant(i, trial.get(i)));
    List<Term> errors =
        tableau.errorWeights.length == 0
            ? errorsFromDefects(polynomials)
            : each(i -> blend(tableau.errorWeights, i));
    List<Term> results = new ArrayList<>();
    polynomials.forEach(results::addAll);
    for (int i = 0; i < count; i++) {
      results.add(errors.get(i));
      for (int stage : new int[] {tableau.solution, tableau.solution - 1}) {
        results.add(arguments.get(stage).get(i));
        results.add(stages.get(stage).get(i));
      }
    }
    List<Term> checked = new ArrayList<>(errors);
    stages.stream().filter(stage -> wary).forEach(checked::addAll);
    results.add(checked.stream().reduce(this::add).orElseThrow());
    return results;
  }

  private List<Term> evaluate(double share, List<Term> state) {
    int lane = Arrays.binarySearch(shares, share);
    List<Term> found =
        terms.rewrite(
            rates,
            (original, term) ->
                switch (term.op()) {
                  case TIME -> terms.state(2 * count + 1 + lane);
                  case STATE -> state.get(term.index());
                  case PAST -> past(term, lane);
                  default -> term;
                });
    stages.add(found);
    return found;
  }

  /** As {@link DenseOutput#polynomial}. */
  private Term past(Term past, int lane) {
    int delay = Arrays.binarySearch(delays, fixed.value(past.argument(0)));
    int input = 2 * count + 1 + shares.length + 2 * (delay * shares.length + lane);
    Term share = terms.state(input + 1);
    IntFunction<Term> c = i -> terms.recorded(terms.state(input), offsets[past.index()] + i);
    IntFunction<Term> pair = i -> add(c.apply(i), times(share, c.apply(i + 1)));
    Term square = times(share, share);
    Term high = variant.pastSize() > 5 ? pair.apply(4) : c.apply(4);
    high = variant.pastSize() > 6 ? add(high, times(square, pair.apply(6))) : high;
    Term curved = times(square, add(pair.apply(2), times(square, high)));
    return add(c.apply(0), add(times(share, c.apply(1)), curved));
  }

  /** As {@link RungeKutta}: Hermite's cubic, plus x^2 (1 - x)^2 times the bulge. */
  private List<Term> interpolant(int i, Term trial) {
    Term change = less(trial, terms.state(i));
    Term first = times(size, stages.get(0).get(i));
    Term last = times(size, stages.get(tableau.solution).get(i));
    Term third = less(add(first, last), times(2, change));
    Term[] powers = new Term[variant.denseSize()];
    Arrays.fill(powers, terms.constant(0));
    powers[0] = terms.state(i);
    powers[1] = first;
    powers[2] = less(less(change, first), third);
    powers[3] = third;
    for (int j = 0; j < tableau.bulgeWeights.length; j++) {
      Term bulge = blend(tableau.bulgeWeights[j], i);
      powers[j + 2] = add(powers[j + 2], bulge);
      powers[j + 3] = less(powers[j + 3], times(2, bulge));
      powers[j + 4] = bulge;
    }
    return List.of(powers);
  }

  private List<Term> errorsFromDefects(List<List<Term>> polynomials) {
    List<Term> early = defects(0, polynomials);
    List<Term> late = defects(1, polynomials);
    return each(i -> times(size, terms.apply(Op.MAX, early.get(i), late.get(i))));
  }

  /** As {@link Step#defect}, times the error that it stands for. */
  private List<Term> defects(int probe, List<List<Term>> polynomials) {
    double share = Tableau.PROBES[probe];
    Term perTime = terms.apply(Op.DIVIDE, terms.constant(1), size);
    List<Term> inside = new ArrayList<>();
    List<Term> slopes = new ArrayList<>();
    for (List<Term> c : polynomials) {
      Term slope = c.get(c.size() - 1);
      Term value = add(times(share, slope), c.get(c.size() - 2));
      for (int power = c.size() - 4; power >= 0; power -= 2) {
        slope = add(times(share, add(times(share, slope), times(2, value))), c.get(power + 1));
        value = add(times(share, add(times(share, value), c.get(power + 1))), c.get(power));
      }
      inside.add(value);
      slopes.add(times(slope, perTime));
    }
    List<Term> found = evaluate(share, inside);
    double weight = Tableau.ERROR_PER_DEFECT[probe];
    return each(i -> times(weight, terms.apply(Op.ABS, less(found.get(i), slopes.get(i)))));
  }

  /** As {@link Blend}, times the step's length. */
  private Term blend(double[] weights, int i) {
    List<Term> parts =
        IntStream.range(0, weights.length)
            .filter(stage -> weights[stage] != 0)
            .mapToObj(stage -> times(weights[stage], stages.get(stage).get(i)))
            .toList();
    return times(size, sums(sums(sums(parts, 2), Blend.TERMS / 2), 2).get(0));
  }

  /** The sums of runs of this length. */
  private List<Term> sums(List<Term> parts, int run) {
    List<Term> sums = new ArrayList<>();
    for (int first = 0; first < parts.size(); first += run) {
      sums.add(parts.stream().skip(first).limit(run).reduce(this::add).orElseThrow());
    }
    return sums;
  }

  private <T> List<T> each(IntFunction<T> ofState) {
    return IntStream.range(0, count).mapToObj(ofState).toList();
  }

  private Term add(Term a, Term b) {
    return terms.apply(Op.ADD, a, b);
  }

  private Term less(Term a, Term b) {
    return terms.apply(Op.SUBTRACT, a, b);
  }

  private Term times(Term a, Term b) {
    return terms.apply(Op.MULTIPLY, a, b);
  }

  private Term times(double a, Term b) {
    return times(terms.constant(a), b);
  }
}
