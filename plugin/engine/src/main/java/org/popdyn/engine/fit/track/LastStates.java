package org.popdyn.engine.fit.track;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Stage;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.parallel.Parallel;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;

/**
 * Carries the uncertainty of a fit over to its restart. Each set of estimates leads to its own
 * state at the last observation, and a forecast that left this out would seem surer than it is.
 */
final class LastStates {
  /**
   * A state that differs by less than this share between the sets is certain, as one observed is.
   */
  private static final double SAME = 1e-9;

  private static final double LOOSEST = 1e-6;

  private final Track track;
  private final Runs runs;
  private final double tolerance;

  LastStates(Track track, Runs runs, double tolerance) {
    this.track = track;
    this.runs = runs;
    this.tolerance = Math.max(tolerance, LOOSEST);
  }

  /** {@code parameters} are those from which the states of the restarted model start. */
  @Nullable Uncertainty carry(
      Uncertainty fitted,
      Map<String, String> parameters,
      Model restarted,
      int threads,
      Monitor monitor) {
    List<Map<String, Double>> draws = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>(fitted.parameters());
    names.removeAll(track.startParameters());
    names.removeAll(parameters.values());
    if (runs.equations().kind() == ModelKind.AGE || !Memory.of(runs.equations()).isEmpty()) {
      monitor.warn(
          "The restarted model takes its state and its past for certain, though they rest on the estimates, so forecasts from it seem surer than they are. To see by how much, compare with the model that starts where the fit does.");
      IntStream.range(0, fitted.draws().size()).mapToObj(fitted::draw).forEach(draws::add);
    } else {
      Parallel.map(
              fitted.draws().size(),
              threads,
              new Stage(monitor, 1, 1),
              (index, own) -> withState(fitted.draw(index), parameters, own))
          .forEach(draw -> draw.ifPresent(draws::add));
      int lost = fitted.draws().size() - draws.size();
      if (lost > 0) {
        monitor.warn(
            "With "
                + lost
                + " of the "
                + fitted.draws().size()
                + " sets of plausible estimates the model does not run to the last observation. The restarted model leaves those out.");
      }
      Totals.setAside(((EquationMember) restarted.typical()).equations()).stages().stream()
          .map(state -> requireNonNull(parameters.get(state)))
          .filter(name -> varies(name, draws))
          .forEach(names::add);
    }
    Map<String, Double> own = restarted.typical().parameters();
    return names.isEmpty() || draws.isEmpty()
        ? null
        : new Uncertainty(
            List.copyOf(names),
            pick(own, names),
            draws.stream().map(draw -> pick(draw, names)).toList(),
            fitted.shocks());
  }

  private Optional<Map<String, Double>> withState(
      Map<String, Double> draw, Map<String, String> parameters, Monitor monitor) {
    try {
      double[] last =
          runs.table(
                  draw,
                  OutputTimes.of(track.group().lastTime()),
                  tolerance,
                  Monitor.silent(() -> monitor.progress(0)))[0];
      List<String> columns = runs.columns();
      parameters.forEach((state, name) -> draw.put(name, last[columns.indexOf(state)]));
      return Optional.of(draw);
    } catch (BadInputException | RunFailedException failed) {
      return Optional.empty();
    }
  }

  private static boolean varies(String name, List<Map<String, Double>> draws) {
    DoubleSummaryStatistics all =
        draws.stream().mapToDouble(draw -> requireNonNull(draw.get(name))).summaryStatistics();
    return all.getMax() - all.getMin() > SAME * Math.abs(all.getMax());
  }

  private static List<Double> pick(Map<String, Double> values, Set<String> names) {
    return names.stream().map(name -> requireNonNull(values.get(name))).toList();
  }
}
