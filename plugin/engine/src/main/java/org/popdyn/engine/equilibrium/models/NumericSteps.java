package org.popdyn.engine.equilibrium.models;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.roots.Characteristic;

/** A numeric matrix, or the product of the seasons' matrices, as a step and as a balance. */
final class NumericSteps implements Balance, StepMap {
  private final MatrixMember first;
  private final SparseMatrix matrix;

  /** What rounding may do to a cell, as a share of it. */
  private final double rounding;

  NumericSteps(Model model) {
    List<MatrixMember> seasons = model.seasons();
    first = seasons.get(0);
    matrix = seasons.stream().map(MatrixMember::matrix).reduce(SparseMatrix::then).orElseThrow();
    rounding = 2 * Math.ulp(1.0) * seasons.size();
  }

  @Override
  public boolean inSteps() {
    return true;
  }

  @Override
  public List<String> unknowns() {
    return first.states();
  }

  @Override
  public List<String> stages() {
    return first.states();
  }

  @Override
  public int size() {
    return matrix.size();
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE;
  }

  @Override
  public double startTime() {
    return 0;
  }

  @Override
  public double[] start() {
    return stages().stream()
        .mapToDouble(
            stage -> first.start().getOrDefault(stage, first.start().isEmpty() ? 1.0 : 0.0))
        .toArray();
  }

  @Override
  public double[] steady(double[] counts) {
    return counts.clone();
  }

  @Override
  public double[] next(double time, double[] x, Parameters p) {
    double[] next = new double[x.length];
    matrix.project(x, next);
    return next;
  }

  @Override
  public double[] residual(double[] x, Parameters p) {
    double[] residual = next(0, x, p);
    Arrays.setAll(residual, i -> residual[i] - x[i]);
    return residual;
  }

  @Override
  public double[] noise(double[] x, Parameters p) {
    double[] noise = next(0, Arrays.stream(x).map(Math::abs).toArray(), p);
    Arrays.setAll(noise, i -> rounding * (noise[i] + Math.abs(x[i])));
    return noise;
  }

  @Override
  public double[][] jacobian(double time, double[] x, Parameters p) {
    double[][] cells = new double[size()][size()];
    matrix.forEach((from, to, rate) -> cells[to][from] = rate);
    return cells;
  }

  @Override
  public double[][] jacobian(double[] x, Parameters p) {
    double[][] cells = jacobian(0, x, p);
    IntStream.range(0, size()).forEach(i -> cells[i][i] -= 1);
    return cells;
  }

  @Override
  public double[] slope(double[] x, Parameters p, int parameter) {
    return new double[size()];
  }

  @Override
  public double[] slope(double time, double[] x, Parameters p, int parameter) {
    return slope(x, p, parameter);
  }

  @Override
  public Characteristic characteristic(double[] x, Parameters p) {
    Characteristic.Builder builder = new Characteristic.Builder(size(), true);
    matrix.forEach((from, to, rate) -> builder.add(to, from, 0, rate, rounding * rate));
    return builder.build();
  }

  @Override
  public List<String> columns() {
    return Stream.concat(stages().stream(), first.outputs().stream()).toList();
  }

  @Override
  public double[] values(double[] x, Parameters p, double growth) {
    return values(0, x, p);
  }

  @Override
  public double[] values(double time, double[] x, Parameters p) {
    return DoubleStream.concat(Arrays.stream(x), DoubleStream.of(Arrays.stream(x).sum())).toArray();
  }

  @Override
  public double[] unknownsNear(double[] values, Parameters p) {
    return Arrays.copyOf(values, size());
  }
}
