package org.popdyn.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.track.Track;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Undefined;

/** The observations of all groups as a function of what is estimated. Safe for threads. */
final class Problem {
  final Plan plan;
  final List<Track> tracks;
  final List<Slot> slots;
  final Likelihood likelihood;

  private final List<Part> parts;
  private final long allowance;
  private final AtomicLong runs;

  /** A group's observations: where they begin among all, their times, and the row of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(int first, OutputTimes times, int[] rows) {}

  private Problem(Problem other, Likelihood likelihood, List<Part> parts, long allowance) {
    plan = other.plan;
    tracks = other.tracks;
    slots = other.slots;
    runs = other.runs;
    this.likelihood = likelihood;
    this.parts = parts;
    this.allowance = allowance;
  }

  Problem(Plan plan, List<Track> tracks, List<Slot> slots) {
    this.plan = plan;
    this.tracks = tracks;
    this.slots = slots;
    runs = new AtomicLong();
    allowance = Long.MAX_VALUE;
    parts = new ArrayList<>();
    likelihood = layOut(1, parts);
  }

  private Likelihood layOut(double share, List<Part> into) {
    List<Observation> all = new ArrayList<>();
    for (Track track : tracks) {
      double last = track.group().timeAt(share);
      List<Observation> scored =
          track.scored().stream().filter(each -> each.time() <= last).toList();
      double[] times = scored.stream().mapToDouble(Observation::time).distinct().toArray();
      int[] rows =
          scored.stream().mapToInt(each -> Arrays.binarySearch(times, each.time())).toArray();
      into.add(new Part(all.size(), OutputTimes.of(times), rows));
      all.addAll(scored);
    }
    return new Likelihood(plan.errors(), all, plan.variables().size(), fine().noise());
  }

  ModelKind kind() {
    return tracks.get(0).model().kind();
  }

  Effort fine() {
    return Effort.fine(kind(), plan.tolerance());
  }

  int size() {
    return likelihood.targets.length;
  }

  /** The place of a group's first observation; for one past the last group, their number. */
  int firstOf(int group) {
    return group < parts.size() ? parts.get(group).first : size();
  }

  /** How often the model has been run for this problem and those made from it. */
  long runs() {
    return runs.get();
  }

  /** The problem of the first share of each group's span. */
  Problem early(double share) {
    List<Part> fewer = new ArrayList<>();
    return new Problem(this, layOut(share, fewer), fewer, allowance);
  }

  /** The problem of other observed values, on the scale of the errors. */
  Problem with(double[] targets) {
    return new Problem(this, likelihood.of(targets), parts, allowance);
  }

  /** The problem in which no run may take far longer than those with these values. */
  Problem pacedBy(double[] values, Effort effort, Monitor monitor) {
    long most = Trial.LEAST;
    for (int group = 0; group < parts.size(); group++) {
      Trial trial = new Trial(monitor, Long.MAX_VALUE);
      predict(group, values, effort, trial, new double[size()]);
      most = Math.max(most, trial.allowance());
    }
    return new Problem(this, likelihood, parts, most);
  }

  /** The parameters of one group's model. */
  Map<String, Double> valuesOf(int group, double[] values) {
    Map<String, Double> own = new HashMap<>();
    for (int j = 0; j < values.length; j++) {
      if (acts(j, group)) {
        own.put(slots.get(j).parameter(), values[j]);
      }
    }
    return own;
  }

  /** Whether an estimate is among the parameters of a group. */
  boolean acts(int slot, int group) {
    Slot own = slots.get(slot);
    return own.group() < 0
        ? !tracks.get(group).group().known().containsKey(own.name())
        : own.group() == group;
  }

  /**
   * The predictions for some values, and their worth.
   *
   * @throws BadInputException if the model refuses them, or makes an observation impossible
   * @throws RunFailedException if it cannot be run with them
   */
  Point at(double[] values, Effort effort, Monitor monitor) {
    double[] predictions = new double[size()];
    for (int group = 0; group < parts.size(); group++) {
      predict(group, values, effort, new Trial(monitor, allowance), predictions);
    }
    int impossible = likelihood.firstImpossible(predictions);
    if (impossible >= 0) {
      throw new BadInputException(complaint(impossible, predictions[impossible]));
    }
    Likelihood.Score score = likelihood.score(predictions);
    if (!Double.isFinite(score.objective())) {
      throw new RunFailedException("Its values are too far from the observations to be compared.");
    }
    return new Point(values, predictions, score);
  }

  /** The same, or null if they fail. */
  @Nullable Point tryAt(double[] values, Effort effort, Monitor monitor) {
    try {
      return at(values, effort, monitor);
    } catch (BadInputException | RunFailedException failed) {
      return null;
    }
  }

  /** The predictions after one value of a point is changed. Only its own groups are run again. */
  double[] moved(Point point, int slot, double value, Effort effort, Monitor monitor) {
    double[] values = point.values().clone();
    values[slot] = value;
    double[] predictions = point.predictions().clone();
    for (int group = 0; group < parts.size(); group++) {
      if (acts(slot, group)) {
        predict(group, values, effort, new Trial(monitor, allowance), predictions);
      }
    }
    return predictions;
  }

  /** Runs one group, and puts its predictions among those of all. */
  void predict(int group, double[] values, Effort effort, Monitor monitor, double[] into) {
    Part part = parts.get(group);
    if (part.rows.length == 0) {
      return;
    }
    runs.incrementAndGet();
    double[][] rows =
        tracks.get(group).predict(valuesOf(group, values), part.times, effort.tolerance(), monitor);
    for (int i = 0; i < part.rows.length; i++) {
      into[part.first + i] =
          rows[part.rows[i]][likelihood.observations.get(part.first + i).variable()];
    }
  }

  private String complaint(int observation, double prediction) {
    Observation seen = likelihood.observations.get(observation);
    String subject =
        Names.quote(plan.variables().get(seen.variable()))
            + " for "
            + seen.place()
            + " of the data";
    if (Double.isNaN(prediction)) {
      return "It has no value of " + subject + ". " + Undefined.ADVICE;
    }
    String advice =
        plan.oneStep() && prediction == 0
            ? " If the observation before it is 0, no values can mend that: empty that cell, or choose the square-root scale."
            : "";
    return "It gives "
        + Numbers.brief(prediction)
        + " as the value of "
        + subject
        + (plan.errors().ofCounts()
            ? ", and a count of " + Numbers.brief(seen.value()) + " cannot have that mean."
            : plan.errors().kind() == Errors.Kind.LOG
                ? ", which has no logarithm."
                : ", which has no square root.")
        + advice;
  }
}
