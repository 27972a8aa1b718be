package org.popdyn.engine.equilibrium.models;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.steady.Frame;
import org.popdyn.engine.equilibrium.steady.Linearisation;
import org.popdyn.engine.equilibrium.steady.Sheet;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.trajectory.Start;

/** The equilibrium condition of a map, a stage model, or ordinary or delay equations. */
final class TextBalance implements Balance {
  private final Equations equations;
  private final Parameters parameters;
  private final int size;
  private final boolean inSteps;
  private final Frame frame;
  private final Sheet rates;
  private final Sheet outputs;

  /** The rates are frozen. */
  TextBalance(Equations equations, Rates given) {
    this.equations = equations;
    parameters = Parameters.of(equations);
    size = equations.stageCount();
    inSteps = equations.kind().movesInSteps();
    frame = new Frame(equations.states().size(), parameters.size());
    rates = new Sheet(frame, given.updates());
    outputs = new Sheet(frame, given.outputs());
  }

  @Override
  public boolean inSteps() {
    return inSteps;
  }

  @Override
  public List<String> unknowns() {
    return equations.stages();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isLinear() {
    if (equations.kind() == ModelKind.MATRIX) {
      // The terms of its step guard against empty stages, and so look like more than they are.
      return equations.events().stream().allMatch(event -> event.changes().isEmpty())
          && equations.seasons().stream()
              .flatMap(season -> season.flows().stream())
              .noneMatch(flow -> flow.rate().usesState());
    }
    return rates.hasConstantSlopes()
        && Arrays.stream(residual(new double[size], parameters)).allMatch(rate -> rate == 0);
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public double[] start() {
    Evaluator atStart = Evaluator.at(Start.timeOf(equations), parameters.values());
    return equations.states().stream()
        .limit(size)
        .mapToDouble(
            state ->
                state.started() && !state.initial().usesState()
                    ? atStart.value(state.initial())
                    : Double.NaN)
        .toArray();
  }

  private void load(double[] x, Parameters p) {
    load(x, p, lag -> 1);
  }

  private void load(double[] x, Parameters p, DoubleUnaryOperator factor) {
    frame.load(
        0,
        x,
        size,
        p,
        (state, lag) ->
            state < size && lag >= 0 ? x[state] * factor.applyAsDouble(lag) : Double.NaN);
  }

  @Override
  public double[] residual(double[] x, Parameters p) {
    load(x, p);
    rates.evaluate();
    double[] residual = rates.values(size);
    for (int i = 0; inSteps && i < size; i++) {
      residual[i] -= x[i];
    }
    return residual;
  }

  @Override
  public double[] noise(double[] x, Parameters p) {
    load(x, p);
    rates.evaluate();
    double[] noise = rates.errors(size);
    for (int i = 0; inSteps && i < size; i++) {
      noise[i] += Math.ulp(1.0) * Math.abs(x[i]);
    }
    return noise;
  }

  @Override
  public double[][] jacobian(double[] x, Parameters p) {
    double[][] jacobian = new double[size][size];
    load(x, p);
    rates.slopes(
        size, row -> (state, lag, spread, weight, error) -> jacobian[row][state] += weight);
    for (int i = 0; inSteps && i < size; i++) {
      jacobian[i][i] -= 1;
    }
    return jacobian;
  }

  @Override
  public double[] slope(double[] x, Parameters p, int parameter) {
    load(x, p);
    return ParameterSlope.of(rates, size, p.slopes(parameter));
  }

  @Override
  public Characteristic characteristic(double[] x, Parameters p) {
    return tilted(x, p, 0);
  }

  @Override
  public Characteristic tilted(double[] x, Parameters p, double share) {
    double[] kept = x.clone();
    return Linearisation.of(
        rates, size, inSteps, () -> load(kept, p, lag -> 1 + share * lag / (1 + lag)));
  }

  @Override
  public List<String> columns() {
    return Stream.concat(unknowns().stream(), equations.outputNames().stream()).toList();
  }

  @Override
  public double[] values(double[] x, Parameters p, double growth) {
    load(x, p, lag -> growth == 0 || lag == 0 ? 1 : Math.exp(-growth * lag));
    outputs.evaluate();
    return DoubleStream.concat(
            Arrays.stream(x), Arrays.stream(outputs.values(equations.outputs().size())))
        .toArray();
  }

  @Override
  public double[] unknownsNear(double[] values, Parameters p) {
    return Arrays.copyOf(values, size);
  }
}
