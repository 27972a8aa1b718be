package org.popdyn.engine.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.track.Track;

/** Checks that the observations suit what is asked of them. */
final class DataCheck {
  private DataCheck() {}

  static void run(Problem problem, Monitor monitor) {
    Plan plan = problem.plan;
    List<Observation> observations = problem.likelihood.observations;
    for (Track track : problem.tracks) {
      track.group().observations().stream()
          .filter(each -> each.weight() > 0 && track.predicts(each))
          .forEach(each -> checkValue(each, plan));
    }
    Map<String, Long> counts =
        observations.stream()
            .collect(
                Collectors.groupingBy(
                    each -> plan.variables().get(each.variable()),
                    LinkedHashMap::new,
                    Collectors.counting()));
    checkNumber(problem, counts);
    List<String> sums = problem.tracks.get(0).sumsOfObserved(counts.keySet());
    if (!sums.isEmpty()) {
      monitor.warn(
          Names.list(sums)
              + " is fitted beside the states that it adds up. Unless it was counted on its own, the same individuals count twice and the intervals are too narrow: then fit only the states.");
    }
    if (plan.oneStep()) {
      checkOneStep(problem, monitor);
    }
  }

  private static void checkValue(Observation observation, Plan plan) {
    Errors errors = plan.errors();
    double value = observation.value();
    String fault = null;
    if (errors.ofCounts() && (value < 0 || value != Math.rint(value))) {
      fault = "which is no count. For densities, indices and means, use least squares.";
    } else if (!Double.isFinite(errors.scaled(value))) {
      fault =
          value < 0
              ? "and a negative number has no "
                  + (errors.kind() == Errors.Kind.LOG ? "logarithm" : "square root")
                  + ". Choose the linear scale."
              : "which has no logarithm. Choose the square-root scale or a distribution of counts, or add a small number before taking logarithms (offset).";
    }
    if (fault != null) {
      throw new BadInputException(
          "In the data, "
              + observation.place()
              + ": "
              + Names.quote(plan.variables().get(observation.variable()))
              + " is "
              + Numbers.brief(value)
              + ", "
              + fault);
    }
  }

  private static void checkNumber(Problem problem, Map<String, Long> counts) {
    Plan plan = problem.plan;
    int estimates = problem.slots.size();
    if (problem.size() < estimates) {
      throw new BadInputException(
          "There "
              + (problem.size() == 1
                  ? "is 1 observation"
                  : "are " + problem.size() + " observations")
              + " to fit, and "
              + (estimates == 1 ? "1 number" : estimates + " numbers")
              + " to estimate. Estimate fewer, or add data."
              + (plan.oneStep()
                  ? " The first observations only start the model, and replicates count as one."
                  : plan.fromData() ? " The first observations go to start the model." : ""));
    }
    counts.forEach(
        (name, count) -> {
          if (plan.errors().separate() && count <= estimates && counts.size() > 1) {
            throw new BadInputException(
                Names.quote(name)
                    + " has so few observations that the estimates could meet them all, so its own scatter cannot be told. Let the variables share one.");
          }
        });
  }

  private static void checkOneStep(Problem problem, Monitor monitor) {
    List<String> variables = problem.plan.variables();
    Track track = problem.tracks.get(0);
    if (track.unanchored().size() == variables.size()) {
      throw new BadInputException(
          "To predict one step ahead, the model must be set to each observation, but "
              + Names.list(variables)
              + (variables.size() == 1
                  ? " is neither a state nor a sum of states."
                  : " are neither states nor sums of states.")
              + " Fit the whole trajectory.");
    }
    if (!track.unobserved().isEmpty()) {
      monitor.warn(
          "No observation tells the size of "
              + Names.list(track.unobserved())
              + ", so each step takes that from the model's own run.");
    }
  }

  /** Warns if predictions one step ahead, with these estimates, read times before the data. */
  static void checkRunIn(Problem problem, double[] values, Monitor monitor) {
    for (int group = 0; problem.plan.oneStep() && group < problem.tracks.size(); group++) {
      Track track = problem.tracks.get(group);
      if (problem.firstOf(group) == problem.firstOf(group + 1)) {
        continue;
      }
      double fitted = problem.likelihood.observations.get(problem.firstOf(group)).time();
      double from =
          DoubleStream.of(track.group().times()).filter(time -> time < fitted).max().orElse(fitted);
      double runIn = from - track.group().firstTime();
      double memory = track.memory(problem.valuesOf(group, values));
      if (Double.isInfinite(memory) ? runIn == 0 : runIn < memory) {
        monitor.warn(
            "The first predictions read the model's history before the data, which may be far from the truth. To leave them out, let the model run in for longer than its delays (skip).");
        return;
      }
    }
  }
}
