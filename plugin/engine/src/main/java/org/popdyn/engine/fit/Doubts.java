package org.popdyn.engine.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;

/** All that the user should know before trusting a fit. */
final class Doubts {
  /** Estimates that are correlated beyond this can hardly be told apart. */
  private static final double TANGLED = 0.99;

  /** Ends of the search this near in -2 log likelihood count as the same minimum. */
  private static final double SAME = 0.1;

  private final Optimum optimum;
  private final Intervals intervals;
  private final List<Slot> slots;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Integer, String> problems = new HashMap<>();

  Doubts(
      Optimum optimum,
      Intervals intervals,
      Search search,
      Summary summary,
      List<Residual> residuals) {
    this.optimum = optimum;
    this.intervals = intervals;
    slots = optimum.problem.slots;
    if (optimum.failure != null) {
      warnings.add(
          "The fit did not converge, so its numbers cannot be trusted: " + optimum.failure + ".");
    } else if (!intervals.better.isEmpty()) {
      warnings.add(
          "The fit did not converge, so its numbers cannot be trusted: each search for intervals met a better fit. Try more starts, or fit one step ahead.");
    }
    if (Double.isNaN(optimum.quantile)) {
      warnings.add(
          "There are only as many observations as estimates, so nothing tells how much they scatter, and there are no standard errors or intervals.");
    }
    ofIdentity();
    ofRanges();
    ofSearch(search);
    ofScatter(summary, residuals);
  }

  List<String> warnings() {
    return warnings;
  }

  /** What is doubtful about one estimate, in a few words. */
  @Nullable String problemOf(int slot) {
    return problems.get(slot);
  }

  /** How many starts led to a fit as good as the best. */
  static int agreeing(Search search) {
    double best = search.ends.stream().mapToDouble(Point::objective).min().orElseThrow();
    return (int)
        search.ends.stream()
            .filter(end -> end.objective() < best + SAME || isAt(end, search.best))
            .count();
  }

  private static boolean isAt(Point one, Point other) {
    return IntStream.range(0, one.values().length)
        .allMatch(
            j ->
                Math.abs(one.values()[j] - other.values()[j])
                    <= 1e-3 * Math.abs(other.values()[j]));
  }

  private void ofIdentity() {
    note(
        where(j -> !slots.get(j).whole() && !(optimum.slopes.information[j][j] > 0)),
        "has no effect on the fit",
        "The data say nothing about %s: near the value found, the predictions do not change with it. Leave it out of the estimates, or begin from a value at which it matters.");
    for (Set<Integer> set : optimum.curvature.confounded()) {
      note(
          set,
          "cannot be told apart from others",
          "The data cannot tell %s apart: other combinations of them fit equally well, so their estimates are arbitrary. Fix one of them, or observe more of the model.");
    }
    Set<Integer> tangled =
        where(j -> IntStream.range(0, slots.size()).anyMatch(k -> k != j && isTangled(j, k)));
    note(
        tangled,
        "can hardly be told apart from others",
        "The data can hardly tell %s apart: their errors are correlated by more than 0.99. Do not use one of these estimates without the others.");
  }

  /** Two precise estimates may be correlated as well, and then do no harm. */
  private boolean isTangled(int j, int k) {
    return Math.abs(optimum.correlation(j, k)) > TANGLED
        && IntStream.of(j, k)
            .anyMatch(
                each -> optimum.standardError(each) > 0.1 * Math.abs(optimum.point.values()[each]));
  }

  private void ofRanges() {
    double[] values = optimum.point.values();
    note(
        where(j -> Double.isInfinite(intervals.lower[j]) || Double.isInfinite(intervals.upper[j])),
        "its interval is open",
        "The data do not limit %s on one side, so that end of the interval is missing. Set a bound, or fix the value.");
    note(
        where(
            j ->
                optimum.standardError(j) >= 0
                    && Double.isNaN(intervals.lower[j] + intervals.upper[j])
                    && !Double.isInfinite(intervals.lower[j])
                    && optimum.failure == null),
        "an end of its interval was not found",
        "An end of the interval of %s was not found, because the fit does not change smoothly with it. Try the bootstrap.");
    note(
        where(intervals.unsure::get),
        "its interval may be too narrow",
        "The interval of %s may be too narrow: near one end, the other estimates met a limit of the model or a rough patch, and could not adjust in full.");
    Set<Integer> bound = where(optimum.bound::get);
    note(
        bound,
        "lies on a bound",
        "The estimate of %s lies on a bound, of your own or of the model's, and the data ask for a value beyond it. Its standard error and interval are rough.");
    where(j -> intervals.limited.get(j) && !bound.contains(j))
        .forEach(j -> problems.putIfAbsent(j, "its interval ends at a bound"));
    note(
        where(j -> values[j] < 0 && slots.get(j).guess() > 0),
        "is negative",
        "The estimate of %s is negative, though its guess was positive. If it cannot be, give it a lower bound of 0.");
    note(
        where(j -> slots.get(j).whole() && intervals.lower[j] < intervals.upper[j]),
        "other whole numbers fit as well",
        "More than one whole number fits for %s. The other intervals, and the fitted model, take the best one for certain.");
  }

  private void ofSearch(Search search) {
    double factor =
        Vectors.norm(search.first.predictions())
            / Vectors.norm(
                optimum.problem.likelihood.observations.stream()
                    .mapToDouble(Observation::value)
                    .toArray());
    if (Math.abs(Math.log10(factor)) > 4
        && Double.isFinite(Math.log10(factor))
        && !warnings.isEmpty()) {
      warnings.add(
          "With the values from which the search began, the model gives about "
              + Numbers.brief(factor, 1)
              + " times the observed numbers. That may be the cause: check the units, and begin from values of the right size.");
    }
    if (search.ends.size() > 3 && agreeing(search) == 1) {
      warnings.add(
          "Only one of "
              + search.ends.size()
              + " starts led to the best fit, so there may be a better one. Try more starts, or narrower bounds.");
    }
    double most = search.best.objective() + optimum.threshold();
    search.ends.stream()
        .filter(end -> end.objective() < most - SAME && !isAt(end, optimum.point) && isOutside(end))
        .findFirst()
        .ifPresent(
            end ->
                warnings.add(
                    "Quite other values fit about as well: "
                        + Wording.values(slots, end.values())
                        + ". The intervals do not reach them. Set bounds if they are not plausible."));
  }

  private boolean isOutside(Point point) {
    return IntStream.range(0, slots.size())
        .anyMatch(
            j -> {
              double width = intervals.upper[j] - intervals.lower[j];
              return point.values()[j] < intervals.lower[j] - width / 2
                  || point.values()[j] > intervals.upper[j] + width / 2;
            });
  }

  /** Each test would fire by chance for about one sound model in a hundred. */
  private void ofScatter(Summary summary, List<Residual> residuals) {
    Plan plan = optimum.problem.plan;
    if (summary.explained() > 1 - 1e-9) {
      return;
    }
    if (summary.explained() < -0.1 && !plan.oneStep()) {
      warnings.add(
          "The model fits worse than each variable's mean would. Check that the columns and times are the model's, and begin from other values or estimate more of them.");
    }
    long times =
        residuals.stream()
            .map(
                each ->
                    List.of(each.group(), each.observation().variable(), each.observation().time()))
            .distinct()
            .count();
    if (summary.autocorrelation() > Math.max(0.2, 2.3 / Math.sqrt((double) times))) {
      warnings.add(
          "Successive residuals are alike (autocorrelation "
              + Numbers.brief(summary.autocorrelation(), 2)
              + "), so the standard errors and intervals are too narrow. "
              + (plan.oneStep()
                  ? "The model misses something that lasts over several steps."
                  : "If the population itself varies from year to year, fit one step ahead."));
    }
    double pearson =
        residuals.stream().mapToDouble(each -> each.standardised() * each.standardised()).sum();
    if (plan.errors().kind() == Errors.Kind.POISSON
        && summary.freedom() > 0
        && pearson > 1.2 * summary.freedom()
        && new ChiSquaredDistribution(null, summary.freedom()).cumulativeProbability(pearson)
            > 0.99) {
      warnings.add(
          "The counts vary "
              + Numbers.brief(pearson / summary.freedom(), 2)
              + " times as much as Poisson's distribution allows, so the standard errors and intervals are too narrow. Choose the negative binomial.");
    }
  }

  private Set<Integer> where(IntPredicate test) {
    return IntStream.range(0, slots.size())
        .filter(test)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void note(Set<Integer> which, String problem, String warning) {
    if (!which.isEmpty()) {
      which.forEach(j -> problems.putIfAbsent(j, problem));
      warnings.add(warning.formatted(Wording.labels(slots, which)));
    }
  }
}
