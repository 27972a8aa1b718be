package org.popdyn.engine.targets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.parallel.Parallel;

/**
 * One solution, found again for each draw of a fit. A draw's own value of the solved parameter is
 * replaced. What counts is the nearest solution at which the measure passes the target in the same
 * direction.
 */
public final class Redraws {
  /**
   * The first step from the known solution, as a share of its size, and the factor between steps.
   */
  private static final double FIRST = 0.05;

  private static final double WIDER = 3;
  private static final int INTERVALS = 16;

  /** Where a draw's solution lies. */
  public enum Outcome {
    SOLVED,
    /** Every value in the range lies on the side of the target that is usual above the solution. */
    BELOW_RANGE,
    ABOVE_RANGE,
    /** The model fails where the solution would be, or the measure runs the other way. */
    UNKNOWN
  }

  /**
   * What one draw gave.
   *
   * @param value NaN unless it is solved
   */
  public record Draw(Outcome outcome, double value) {}

  /** The ends of an interval. One is NaN if the draws without a solution reach into it. */
  public record Ends(double lower, double upper) {}

  private final Aim aim;
  private final Solution known;
  private final double from;
  private final double to;

  /** Prepares to search a range around a solution that is no touch. */
  public Redraws(Aim aim, Solution known, double from, double to) {
    this.aim = aim;
    this.known = known;
    this.from = from;
    this.to = to;
  }

  /** The outcomes of the first so many draws. */
  public List<Draw> of(Uncertainty fit, int count, int threads, Monitor monitor) {
    return Parallel.map(
        count,
        threads,
        monitor,
        (index, task) ->
            solve(
                new Aim(aim.measure(), aim.parameter(), aim.target(), fit.draw(index)),
                Quiet.at(task, 0)));
  }

  private Draw solve(Aim drawn, Monitor monitor) {
    Optional<Solution> near = nearest(drawn, walk(drawn, monitor));
    if (near.isPresent()) {
      return new Draw(Outcome.SOLVED, near.get().at().x());
    }
    List<Trial> all = new Scan(drawn, from, to, INTERVALS, 1, monitor).trials();
    return nearest(drawn, all)
        .map(found -> new Draw(Outcome.SOLVED, found.at().x()))
        .orElseGet(() -> new Draw(beyond(all), Double.NaN));
  }

  /** Whether the solution lies at greater values than a trial on this side does. */
  private boolean liesAbove(Side side) {
    return side == known.left() || (known.left() == Side.UNKNOWN && side.isOpposite(known.right()));
  }

  private Outcome beyond(List<Trial> all) {
    Side side = all.get(0).side();
    if (side == Side.UNKNOWN || all.stream().anyMatch(trial -> trial.side() != side)) {
      return Outcome.UNKNOWN;
    }
    return liesAbove(side) ? Outcome.ABOVE_RANGE : Outcome.BELOW_RANGE;
  }

  /** Takes ever longer steps from the known solution towards the draw's, and narrows the last. */
  private List<Trial> walk(Aim drawn, Monitor monitor) {
    Trial here = drawn.at(known.at().x(), monitor);
    double step = FIRST * Math.max(Math.abs(here.x()), 1e-3 * (to - from));
    step = liesAbove(here.side()) ? step : -step;
    while (here.side() != Side.UNKNOWN && here.x() != (step > 0 ? to : from)) {
      Trial next = drawn.at(Math.max(from, Math.min(to, here.x() + step)), monitor);
      if (next.side() != here.side()) {
        return new Narrowing(drawn, monitor)
            .between(step > 0 ? here : next, step > 0 ? next : here);
      }
      here = next;
      step *= WIDER;
    }
    return List.of();
  }

  /** Whether a draw's solution is a jump makes no difference here. */
  private Optional<Solution> nearest(Aim drawn, List<Trial> trials) {
    return Scan.solutionsAmong(drawn, trials, x -> 0, 0).stream()
        .filter(found -> found.kind() != Solution.Kind.TOUCH && found.rises() == known.rises())
        .min(Comparator.comparingDouble(found -> Math.abs(found.at().x() - known.at().x())));
  }

  /**
   * The central interval of the draws' solutions, each less a number of its own. A draw beyond the
   * range counts as more extreme than any solution, and one that is unknown does so at both ends.
   */
  public static Ends interval(List<Draw> draws, IntToDoubleFunction less, double confidence) {
    double tail = (1 - confidence) / 2;
    return new Ends(
        quantile(draws, less, tail, Double.NEGATIVE_INFINITY),
        quantile(draws, less, 1 - tail, Double.POSITIVE_INFINITY));
  }

  private static double quantile(
      List<Draw> draws, IntToDoubleFunction less, double share, double unknown) {
    double[] sorted =
        IntStream.range(0, draws.size())
            .mapToDouble(
                i ->
                    switch (draws.get(i).outcome()) {
                      case SOLVED -> draws.get(i).value() - less.applyAsDouble(i);
                      case BELOW_RANGE -> Double.NEGATIVE_INFINITY;
                      case ABOVE_RANGE -> Double.POSITIVE_INFINITY;
                      case UNKNOWN -> unknown;
                    })
            .sorted()
            .toArray();
    double place = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(place)];
    double above = sorted[(int) Math.ceil(place)];
    double value = below + (place - Math.floor(place)) * (above - below);
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
