package org.popdyn.engine.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Stage;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.track.Restart;
import org.popdyn.engine.fit.track.Track;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.orbit.Quiet;
import org.popdyn.engine.run.Runs;

/**
 * A model fitted to observations by maximum likelihood. All that is doubtful about it, such as a
 * search that did not converge, is passed on as a warning.
 */
public final class Fit {
  /** How often the estimates may give way to better ones that a profile has met. */
  private static final int MOST_RENEWALS = 4;

  /** So many of the warnings of the runs with the estimates are shown. */
  private static final int MOST_PASSED_ON = 4;

  private final Method method;
  private final Problem problem;
  private final Search search;
  private final Optimum optimum;
  private final Intervals intervals;
  private final List<Residual> residuals = new ArrayList<>();
  private final Summary summary;
  private final Doubts doubts;
  private final long runs;

  /**
   * Fits a model of one member, which is text.
   *
   * @throws BadInputException if there are too few observations, or it fails with its own values
   */
  public Fit(Model model, Plan plan, Method method, Monitor monitor) {
    this.method = method;
    Quiet notes = new Quiet(() -> monitor.progress(0));
    List<Track> tracks =
        plan.groups().stream().map(group -> new Track(model, plan, group, notes)).toList();
    notes.warnings().forEach(monitor::warn);
    warnOfEarlierFit(model.uncertainty(), plan, tracks.get(0), monitor);
    problem = new Problem(plan, tracks, Slots.of(plan, tracks, notes));
    DataCheck.run(problem, monitor);
    search = new Search(problem, method, new Stage(monitor, 0, 0.5));
    Optimum best = new Optimum(problem, search.best.values(), method, new Stage(monitor, 0.5, 0.5));
    Intervals found = new Intervals(best, search, method, new Stage(monitor, 0.5, 1));
    Monitor late = new Stage(monitor, 1, 1);
    for (int count = 0; count < MOST_RENEWALS && !found.better.isEmpty(); count++) {
      best = new Optimum(problem, found.better.get(0), method, late);
      found = new Intervals(best, search, method, late);
    }
    optimum = best;
    intervals = found;
    runs = problem.runs();
    Quiet own = new Quiet(() -> monitor.progress(1));
    for (int group = 0; group < tracks.size(); group++) {
      addResiduals(group);
      problem.predict(
          group, optimum.point.values(), problem.fine(), own, new double[problem.size()]);
    }
    summary = Summary.of(optimum, residuals);
    doubts = new Doubts(optimum, intervals, search, summary, residuals);
    doubts.warnings().forEach(monitor::warn);
    DataCheck.checkRunIn(problem, optimum.point.values(), monitor);
    own.warnings().stream()
        .limit(MOST_PASSED_ON)
        .forEach(warning -> monitor.warn("With the estimates: " + warning));
  }

  private static void warnOfEarlierFit(
      @Nullable Uncertainty earlier, Plan plan, Track track, Monitor monitor) {
    List<String> kept = new ArrayList<>(earlier == null ? List.of() : earlier.parameters());
    plan.unknownNames().forEach(name -> kept.remove(track.parameterOf(name)));
    if (!kept.isEmpty()) {
      monitor.warn(
          "The uncertainty that an earlier fit gave to "
              + Names.list(kept)
              + " is dropped, so the intervals and the fitted model leave it out. To keep it, estimate all in one fit.");
    }
  }

  private void addResiduals(int group) {
    Likelihood likelihood = problem.likelihood;
    double widening = problem.plan.errors().ofCounts() ? 1 : Math.sqrt(optimum.inflation());
    for (int i = problem.firstOf(group); i < problem.firstOf(group + 1); i++) {
      double fitted = optimum.point.predictions()[i];
      double miss = likelihood.miss(i, fitted);
      residuals.add(
          new Residual(
              problem.plan.groups().get(group).name(),
              likelihood.observations.get(i),
              fitted,
              miss,
              miss / likelihood.deviation(i, fitted, optimum.point.score()) / widening));
    }
  }

  public List<Estimate> estimates() {
    List<Estimate> estimates = new ArrayList<>();
    for (int j = 0; j < problem.slots.size(); j++) {
      Slot slot = problem.slots.get(j);
      estimates.add(
          new Estimate(
              slot.name(),
              slot.group() < 0 ? null : problem.plan.groups().get(slot.group()).name(),
              optimum.point.values()[j],
              optimum.standardError(j),
              intervals.lower[j],
              intervals.upper[j],
              slot.guess(),
              doubts.problemOf(j)));
    }
    return estimates;
  }

  /** That of the errors of two estimates, by their places; NaN if either has none. */
  public double correlation(int one, int other) {
    return optimum.correlation(one, other);
  }

  /** By group, time and variable. */
  public List<Residual> residuals() {
    return Collections.unmodifiableList(residuals);
  }

  public Summary summary() {
    return summary;
  }

  public boolean converged() {
    return optimum.failure == null && intervals.better.isEmpty();
  }

  /** The sentences that say what is doubtful about the fit. */
  public List<String> doubts() {
    return List.copyOf(doubts.warnings());
  }

  /** How many of the starts led to a fit as good as the best. */
  public int agreeingStarts() {
    return Doubts.agreeing(search);
  }

  /** How often a group's model was run for the estimates and their intervals. */
  public long runs() {
    return runs;
  }

  /**
   * Gives the fitted curves with their bands, by group, variable and time.
   *
   * @param until a time after the data to which whole trajectories go on, or NaN
   */
  public void predict(double until, Consumer<Prediction> sink, Monitor monitor) {
    for (int group = 0; group < problem.tracks.size(); group++) {
      new Band(optimum, group, until, method.level(), new Stage(monitor, 1, 1)).write(sink);
    }
  }

  /** Where a fitted model starts. */
  public enum Beginning {
    AS_FITTED,
    LAST_OBSERVED,
    LAST_FITTED
  }

  /** The model of one group with the estimates, and with their uncertainty if they have one. */
  public Model model(int group, Beginning beginning, Monitor monitor) {
    Track track = problem.tracks.get(group);
    Map<String, Double> values = problem.valuesOf(group, optimum.point.values());
    Uncertainty uncertainty = uncertainty(group, monitor);
    return beginning == Beginning.AS_FITTED
        ? track.model().map(member -> member.withParameters(values)).withUncertainty(uncertainty)
        : new Restart(
                track,
                values,
                beginning == Beginning.LAST_OBSERVED,
                problem.plan.tolerance(),
                monitor)
            .model(uncertainty, method.threads());
  }

  private @Nullable Uncertainty uncertainty(int group, Monitor monitor) {
    int[] own =
        IntStream.range(0, problem.slots.size())
            .filter(j -> problem.acts(j, group) && !problem.slots.get(j).whole())
            .toArray();
    List<Integer> open = IntStream.of(own).filter(j -> !intervals.isClosed(j)).boxed().toList();
    if (!open.isEmpty()) {
      monitor.warn(
          "The fitted model carries no uncertainty, because there is no closed interval for "
              + Wording.labels(problem.slots, open)
              + ". Later nodes will take all its estimates for certain.");
    }
    if (own.length == 0 || !open.isEmpty()) {
      return null;
    }
    Uncertainty all =
        new Uncertainty(
            IntStream.of(own).mapToObj(j -> problem.slots.get(j).parameter()).toList(),
            IntStream.of(own).mapToObj(j -> optimum.point.values()[j]).toList(),
            new Draws(optimum, intervals, own, method).all());
    Runs model = problem.tracks.get(group).runs();
    Map<String, Double> values = problem.valuesOf(group, optimum.point.values());
    List<List<Double>> accepted = new ArrayList<>();
    for (int i = 0; i < all.draws().size(); i++) {
      values.putAll(all.draw(i));
      if (model.allowed().accepts(values)) {
        accepted.add(all.draws().get(i));
      }
    }
    return new Uncertainty(
        all.parameters(),
        all.estimates(),
        accepted,
        problem.tracks.get(group).shocks(optimum::scatter));
  }
}
