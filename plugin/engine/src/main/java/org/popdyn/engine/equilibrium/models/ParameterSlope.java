package org.popdyn.engine.equilibrium.models;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.equilibrium.steady.Sheet;
import org.popdyn.engine.equilibrium.steady.Slopes;

/** Adds up a term's derivatives in the parameters, each times that parameter's own slope. */
final class ParameterSlope implements Slopes {
  private final double[] direction;
  private double sum;

  private ParameterSlope(double[] direction) {
    this.direction = direction;
  }

  /** The slopes of a sheet's first terms. */
  static double[] of(Sheet sheet, int count, double[] direction) {
    List<ParameterSlope> rows =
        Stream.generate(() -> new ParameterSlope(direction)).limit(count).toList();
    sheet.slopes(count, rows::get);
    return rows.stream().mapToDouble(row -> row.sum).toArray();
  }

  @Override
  public void state(int state, double lag, boolean spread, double weight, double error) {}

  @Override
  public void parameter(int parameter, double weight) {
    // One that stays put may have no derivative, as the base of a power at 0.
    sum += direction[parameter] == 0 ? 0 : direction[parameter] * weight;
  }

  @Override
  public boolean wantsParameters() {
    return true;
  }
}
