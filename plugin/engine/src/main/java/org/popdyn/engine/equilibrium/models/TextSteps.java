package org.popdyn.engine.equilibrium.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.equilibrium.steady.Frame;
import org.popdyn.engine.equilibrium.steady.Sheet;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Start;

/** One step of a map or a stage model that is written as text. */
final class TextSteps implements StepMap {
  private final Equations equations;
  private final Parameters parameters;
  private final int stages;
  private final Frame frame;
  private final Sheet rates;
  private final Sheet outputs;

  /** For each element of a point, its stage and its lag. A stage's lags follow each other. */
  private final List<int[]> elements = new ArrayList<>();

  /** For each stage, the place before that of its count one step ago. */
  private final int[] offsets;

  TextSteps(Equations equations, Rates given) {
    this.equations = equations;
    parameters = Parameters.of(equations);
    stages = equations.stageCount();
    frame = new Frame(equations.states().size(), parameters.size());
    rates = new Sheet(frame, given.updates());
    outputs = new Sheet(frame, given.outputs());
    int[] depths =
        depths(
            equations, Stream.concat(given.updates().stream(), given.outputs().stream()).toList());
    offsets = new int[stages];
    IntStream.range(0, stages).forEach(stage -> elements.add(new int[] {stage, 0}));
    for (int stage = 0; stage < stages; stage++) {
      offsets[stage] = elements.size() - 1;
      for (int lag = 1; lag <= depths[stage]; lag++) {
        elements.add(new int[] {stage, lag});
      }
    }
  }

  /** The longest delay at which some terms read each stage. Refuses too many earlier counts. */
  static int[] depths(Equations equations, List<Term> roots) {
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    int[] depths = new int[equations.stageCount()];
    for (Term part : Term.inOrder(roots)) {
      if (part.op() == Op.PAST && part.index() < depths.length) {
        depths[part.index()] = Math.max(depths[part.index()], (int) fixed.value(part.argument(0)));
      }
    }
    if (depths.length + Arrays.stream(depths).asLongStream().sum() > Limits.STATES) {
      throw new BadInputException(
          "The states, each with a value for every step of its longest delay, are more than 2,000, which is the limit.");
    }
    return depths;
  }

  private int placeOf(int stage, double lag) {
    return lag == 0 ? stage : offsets[stage] + (int) lag;
  }

  private void load(double time, double[] x, Parameters p) {
    frame.load(
        time, x, stages, p, (stage, lag) -> stage < stages ? x[placeOf(stage, lag)] : Double.NaN);
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public List<String> stages() {
    return equations.stages();
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public double startTime() {
    return Start.timeOf(equations);
  }

  @Override
  public double[] start() {
    return start(parameters);
  }

  @Override
  public double[] start(Parameters p) {
    List<Equations.Parameter> set = new ArrayList<>();
    for (Equations.Parameter own : equations.parameters()) {
      set.add(
          new Equations.Parameter(own.name(), p.value(set.size()), own.definition(), own.span()));
    }
    Start start = new Start(equations.with(set, equations.outputs(), equations.tallies()));
    if (!equations.hasStart()) {
      return elements.stream().mapToDouble(element -> 1).toArray();
    }
    double[] initial = start.initialValues();
    return elements.stream()
        .mapToDouble(
            element ->
                element[1] == 0
                    ? initial[element[0]]
                    : start.value(element[0], start.time() - element[1]))
        .toArray();
  }

  @Override
  public double[] steady(double[] counts) {
    return elements.stream().mapToDouble(element -> counts[element[0]]).toArray();
  }

  @Override
  public double[] next(double time, double[] x, Parameters p) {
    load(time, x, p);
    rates.evaluate();
    double[] next = new double[x.length];
    Arrays.setAll(next, i -> i < stages ? rates.value(i) : x[source(i)]);
    return next;
  }

  private int source(int earlier) {
    int[] element = elements.get(earlier);
    return placeOf(element[0], element[1] - 1);
  }

  @Override
  public double[][] jacobian(double time, double[] x, Parameters p) {
    double[][] jacobian = new double[x.length][x.length];
    load(time, Balance.inside(x, Balance.TINY), p);
    rates.slopes(
        stages,
        row -> (stage, lag, spread, weight, error) -> jacobian[row][placeOf(stage, lag)] += weight);
    for (int row = 0; row < x.length; row++) {
      if (row >= stages) {
        jacobian[row][source(row)] = 1;
      }
      OneSided.flush(jacobian[row], x);
    }
    return jacobian;
  }

  @Override
  public double[] slope(double time, double[] x, Parameters p, int parameter) {
    load(time, Balance.inside(x, Balance.TINY), p);
    return OneSided.flush(
        Arrays.copyOf(ParameterSlope.of(rates, stages, p.slopes(parameter)), x.length), x);
  }

  @Override
  public List<String> columns() {
    return Stream.concat(stages().stream(), equations.outputNames().stream()).toList();
  }

  @Override
  public double[] values(double time, double[] x, Parameters p) {
    load(time, x, p);
    outputs.evaluate();
    return DoubleStream.concat(
            Arrays.stream(x, 0, stages), Arrays.stream(outputs.values(equations.outputs().size())))
        .toArray();
  }
}
