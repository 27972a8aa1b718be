package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Attractor;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.orbit.age.AgeOrbits;
import org.popdyn.engine.roots.Verdict;

/** The ranges of what a model does in the long run, at values of the parameter of a diagram. */
public final class Envelope {
  private static final int LONGEST_PERIOD = 64;
  private static final double EFFORT = Attractor.USUAL_EFFORT / 2;

  /** A second run starts this share above an equilibrium. */
  private static final double BESIDE = 0.01;

  /** The shares of the usual gap at which further runs lie beyond the onset of swings. */
  private static final double[] ONSET = {0.1, 0.4};

  private final Model model;
  private final Study study;
  private final Range range;
  private final Diagram diagram;

  /**
   * Where one run leads.
   *
   * @param attractor 1 from the model's start, and 2 from beside an equilibrium that swings
   * @param period NaN unless it repeats
   * @param problem why the extents are rough or missing, or null
   */
  public record Run(int attractor, List<Extent> extents, double period, @Nullable String problem) {
    private boolean isSteady() {
      return problem == null && Double.isNaN(period);
    }
  }

  public Envelope(Model model, Study study, Range range, Diagram diagram) {
    this.model = model;
    this.study = study;
    this.range = range;
    this.diagram = diagram;
  }

  /** So many values that span the range, and a few more just where swings begin; rising. */
  public double[] values(int runs) {
    DoubleStream even = IntStream.range(0, runs).mapToDouble(i -> range.sample(i, runs));
    DoubleStream close =
        diagram.points().stream()
            .filter(point -> runs > 1 && point.decisive())
            .filter(point -> point.period() == 1 && point.frequency() > 0)
            .flatMapToDouble(point -> Arrays.stream(ONSET).map(gap -> beside(point, gap / runs)))
            .filter(value -> value > range.from() && value < range.to());
    return DoubleStream.concat(even, close).sorted().distinct().toArray();
  }

  private double beside(SpecialPoint point, double gap) {
    return range.value(range.place(point.row().parameter()) + (point.above() ? gap : -gap));
  }

  /** The run from the model's start, and any other that shows swings which that one misses. */
  public List<Run> at(double value, Monitor monitor) {
    List<Run> runs = new ArrayList<>(List.of(run(1, value, new double[0], monitor)));
    if (runs.get(0).isSteady()) {
      swinging(value)
          .map(row -> run(2, value, Vectors.sum(row, BESIDE, row), monitor))
          .filter(second -> !second.isSteady())
          .ifPresent(runs::add);
    }
    return runs;
  }

  /** The columns of the largest equilibrium that is unstable by an oscillation. */
  private Optional<double[]> swinging(double value) {
    List<double[]> found = new ArrayList<>();
    for (Branch branch : diagram.branches()) {
      List<Branch.Row> rows = branch.rows();
      for (int i = 1; branch.period() == 1 && i < rows.size(); i++) {
        Branch.Row from = rows.get(i - 1);
        Branch.Row to = rows.get(i);
        double share = (value - from.parameter()) / (to.parameter() - from.parameter());
        Branch.Row judged = from.verdict() == Verdict.NEUTRAL ? to : from;
        if (share >= 0
            && share <= 1
            && judged.verdict() == Verdict.UNSTABLE
            && (judged.leading().im() != 0 || judged.leading().re() < 0)) {
          found.add(Chart.between(from.phases().get(0), to.phases().get(0), share));
        }
      }
    }
    return found.stream()
        .max(
            Comparator.comparingDouble(
                x -> Arrays.stream(x).limit(study.balance().amounts()).sum()));
  }

  /** An empty start is the model's own. */
  private Run run(int attractor, double value, double[] start, Monitor monitor) {
    try {
      StepMap map = study.map();
      if (map != null) {
        Parameters p = map.parameters().with(range.index(), value);
        double[] x = start.length == 0 ? map.start(p) : map.steady(start);
        return steps(
            attractor, map, p, new Iteration(map, p, x, LONGEST_PERIOD, () -> monitor.progress(0)));
      }
      Attractor found =
          flow(
              model.map(member -> member.withParameters(Map.of(range.name(), value))),
              start,
              monitor);
      return found.kind() == Attractor.Kind.UNBOUNDED || found.kind() == Attractor.Kind.FAILED
          ? failed(attractor, found.story())
          : new Run(attractor, found.extents(), found.period(), found.problem());
    } catch (BadInputException | RunFailedException fault) {
      return failed(attractor, fault.getMessage());
    }
  }

  private Attractor flow(Model set, double[] start, Monitor monitor) {
    if (start.length > 0 && set.kind() == ModelKind.AGE) {
      return AgeOrbits.attractorFrom(set.equations(), start, EFFORT, monitor);
    }
    Map<String, Double> named = new HashMap<>();
    IntStream.range(0, Math.min(start.length, study.balance().size()))
        .forEach(i -> named.put(study.balance().unknowns().get(i), start[i]));
    Model started = set.map(member -> member.withStart(named));
    return Attractor.of(
        Totals.setAside(started.equations()), OptionalDouble.empty(), EFFORT, monitor);
  }

  private Run failed(int attractor, @Nullable String problem) {
    return new Run(
        attractor, Extent.unknown(study.balance().columns().size()), Double.NaN, problem);
  }

  private Run steps(int attractor, StepMap map, Parameters p, Iteration run) {
    List<double[]> tail = run.tail();
    double first =
        tail.subList(0, (tail.size() + 1) / 2).stream()
            .mapToDouble(Vectors::largest)
            .max()
            .orElse(0);
    double all = tail.stream().mapToDouble(Vectors::largest).max().orElse(0);
    if (run.period() == 0 && !(Double.isFinite(Vectors.largest(run.last())) && all <= 10 * first)) {
      return failed(attractor, "The numbers grow without bound, or a rate has no value.");
    }
    List<double[]> rows = tail.stream().map(x -> map.values(map.startTime(), x, p)).toList();
    List<Double> times = IntStream.range(0, rows.size()).mapToObj(step -> (double) step).toList();
    return new Run(
        attractor,
        Extent.ofSteps(new Samples(times, rows)),
        run.period() > 1 ? run.period() : Double.NaN,
        run.period() > 0
            ? null
            : "It does not repeat within "
                + LONGEST_PERIOD
                + " steps: it is quasi-periodic or chaotic, or has not settled yet. The range is that of the last "
                + rows.size()
                + " steps.");
  }
}
