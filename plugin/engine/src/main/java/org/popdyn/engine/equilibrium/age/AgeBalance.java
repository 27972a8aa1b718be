package org.popdyn.engine.equilibrium.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Rounding;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;

/**
 * The equilibria of a model with continuous age. There, each density is the births times the
 * survival, so each total is the births times what one newborn adds to it in its life. The sums are
 * good to about 13 digits. For one thread.
 */
public final class AgeBalance implements Balance {
  private static final double EPSILON = Math.ulp(1.0);
  private static final double QUADRATURE = 4e-14;

  /**
   * Edges that lie on each other, as the last fertile age and the last age often do, are moved
   * apart by this share before their speeds are taken. Otherwise one jump would have two speeds.
   */
  private static final double NUDGE = 1e-12;

  /** The start is only a guess, so what is doubtful about it does not concern the user. */
  private static final Monitor SILENT = Monitor.silent(() -> {});

  private final Layout layout;
  private final Parameters parameters;
  private final List<String> unknowns;
  private final Tangent updates;
  private final Formula rounding;
  private final double[][] axes;
  private final int[][] rows;
  private final Rates[] rates;
  private final Columns columns;

  /** A life, with the unknown or other direction to which each of its derivatives belongs. */
  private static final class Sloped {
    final Life life;
    final int[] directions;

    Sloped(Life life, int[] directions) {
      this.life = life;
      this.directions = directions;
    }
  }

  /**
   * The balance with all forcing frozen at a time. Events are left out.
   *
   * @throws BadInputException if an input that a rate reads has no value at that time
   */
  public AgeBalance(Equations equations, double time) {
    layout = new Layout(equations, OptionalDouble.of(time));
    parameters = Parameters.of(equations);
    unknowns = List.copyOf(layout.names());
    updates = Tangent.of(layout.terms(), layout.updates(), layout.inputs());
    rounding = Tangent.compile(Rounding.boundsOf(updates.roots()));
    axes = layout.axes();
    rows = new int[layout.populations()][];
    Arrays.setAll(rows, layout::rowsOf);
    rates = new Rates[rows.length];
    Arrays.setAll(
        rates, p -> new Rates(layout, p, Arrays.stream(rows[p]).map(layout::slot).toArray()));
    columns = new Columns(layout);
  }

  @Override
  public boolean inSteps() {
    return false;
  }

  @Override
  public List<String> unknowns() {
    return unknowns;
  }

  @Override
  public int amounts() {
    return layout.states() + layout.populations();
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public double[] start() {
    Equations equations = layout.equations();
    double[] first = new double[columns().size()];
    Arrays.fill(first, Double.NaN);
    try {
      AgeSolver.solve(
          equations,
          OutputTimes.of(Start.timeOf(equations)),
          1e-4,
          (time, states, outputs) -> {
            System.arraycopy(states, 0, first, 0, layout.states());
            System.arraycopy(outputs, 0, first, layout.states(), outputs.length);
          },
          SILENT);
    } catch (BadInputException | RunFailedException noStart) {
      // The equilibria do not depend on the start, so one that is unsound is only no guess.
      Arrays.fill(first, Double.NaN);
    }
    return unknownsNear(first, parameters);
  }

  @Override
  public double[] residual(double[] x, Parameters p) {
    double[] inputs = layout.inputsAt(x, p.values());
    double[] residual = new double[x.length];
    updates.values().evaluate(0, inputs, Past.NONE, residual);
    for (int n = 0; n < rates.length; n++) {
      double births = x[rows[n][0]];
      Life life = births == 0 ? null : lifeAt(n, inputs);
      for (int k = 0; k < rows[n].length; k++) {
        double total = life == null ? 0 : births * life.total(k + 1);
        residual[rows[n][k]] = Double.isFinite(total) ? total - x[rows[n][k]] : Double.NaN;
      }
    }
    return residual;
  }

  private Life lifeAt(int population, double[] inputs) {
    rates[population].set(inputs, 0);
    return March.of(rates[population], March.SHALLOW);
  }

  @Override
  public double[] noise(double[] x, Parameters p) {
    double[] inputs = layout.inputsAt(x, p.values());
    double[] noise = new double[x.length];
    rounding.evaluate(0, inputs, Past.NONE, noise);
    Arrays.setAll(noise, i -> EPSILON * (i < layout.states() ? noise[i] : Math.abs(x[i])));
    for (int n = 0; n < rates.length; n++) {
      double births = Math.abs(x[rows[n][0]]);
      if (births == 0) {
        continue;
      }
      Sloped sloped = slopedAt(n, x, p, March.SHALLOW);
      Life life = sloped.life.fault == null ? sloped.life : lifeAt(n, inputs);
      for (int k = 0; k < rows[n].length; k++) {
        noise[rows[n][k]] += births * (QUADRATURE * life.size(k + 1) + life.errors[k + 1]);
      }
      // A rate such as 1 - W errs by the last digit of W, however small it is itself.
      for (int d = 0; d < sloped.directions.length; d++) {
        double[] slopes = sloped.life.slopes(d);
        for (int k = 0; k < rows[n].length; k++) {
          double moved = 4 * EPSILON * Math.abs(births * slopes[k + 1] * x[sloped.directions[d]]);
          noise[rows[n][k]] += Double.isFinite(moved) ? moved : 0;
        }
      }
    }
    return noise;
  }

  /** A life with its derivatives in the unknowns, which do not count if nobody is born. */
  private Sloped slopedAt(int population, double[] x, Parameters p, double faintest) {
    Rates own = rates[population];
    double[][] along = x[rows[population][0]] == 0 ? new double[0][] : axes;
    int[] directions = own.set(layout.inputsAt(x, p.values()), 0, along);
    if (own.movesEdges()) {
      double[] apart = new double[x.length];
      Arrays.setAll(apart, i -> nudged(x[i], 1 + (double) i / x.length));
      directions = own.set(layout.inputsAt(apart, p.values()), 0, along);
    }
    return new Sloped(March.of(own, faintest), directions);
  }

  private static double nudged(double value, double share) {
    return value + share * NUDGE * (value == 0 ? 1 : Math.abs(value));
  }

  private double[] updatesAlong(double[] inputs, double[] direction) {
    double[] slopes = new double[layout.size()];
    System.arraycopy(direction, 0, inputs, direction.length, direction.length);
    updates.changes().evaluate(0, inputs, Past.NONE, slopes);
    return slopes;
  }

  /** The Jacobian matrix with the rows of the ordinary states alone. */
  private double[][] stateRows(double[] x, Parameters p) {
    double[] inputs = layout.inputsAt(x, p.values());
    double[][] jacobian = new double[x.length][x.length];
    for (int column = 0; column < x.length && layout.states() > 0; column++) {
      double[] slopes = updatesAlong(inputs, axes[column]);
      for (int row = 0; row < layout.states(); row++) {
        jacobian[row][column] = slopes[row];
      }
    }
    return jacobian;
  }

  @Override
  public double[][] jacobian(double[] x, Parameters p) {
    double[][] jacobian = stateRows(x, p);
    for (int n = 0; n < rates.length; n++) {
      int[] own = rows[n];
      Sloped sloped = slopedAt(n, x, p, March.SHALLOW);
      for (int k = 0; k < own.length; k++) {
        jacobian[own[k]][own[0]] += sloped.life.total(k + 1);
        jacobian[own[k]][own[k]] -= 1;
      }
      for (int d = 0; d < sloped.directions.length; d++) {
        double[] slopes = sloped.life.slopes(d);
        for (int k = 0; k < own.length; k++) {
          jacobian[own[k]][sloped.directions[d]] += x[own[0]] * slopes[k + 1];
        }
      }
    }
    return jacobian;
  }

  @Override
  public double[] slope(double[] x, Parameters p, int parameter) {
    double[] inputs = layout.inputsAt(x, p.values());
    double[] direction = layout.direction(p.slopes(parameter));
    double[] slope = updatesAlong(inputs, direction);
    // A tie in a definition such as A = max(f2, w2) is broken on the same side as that of the
    // edges.
    Parameters apart = p.with(parameter, nudged(p.value(parameter), 1));
    double[] beyond = layout.direction(apart.slopes(parameter));
    for (int n = 0; n < rates.length; n++) {
      double births = x[rows[n][0]];
      int moving = births == 0 ? 0 : rates[n].set(inputs, 0, beyond).length;
      if (moving > 0 && rates[n].movesEdges()) {
        moving = rates[n].set(layout.inputsAt(x, apart.values()), 0, beyond).length;
      }
      if (moving > 0) {
        double[] slopes = March.of(rates[n], March.SHALLOW).slopes(0);
        for (int k = 0; k < rows[n].length; k++) {
          slope[rows[n][k]] = births * slopes[k + 1];
        }
      }
    }
    return slope;
  }

  /**
   * {@inheritDoc}
   *
   * @throws BadInputException if a population's rates have no memories that can be followed
   */
  @Override
  public Characteristic characteristic(double[] x, Parameters p) {
    List<Disturbances> all = new ArrayList<>();
    for (int n = 0; n < rates.length; n++) {
      Sloped sloped = slopedAt(n, x, p, March.DEEP);
      all.add(
          new Disturbances(rates[n].name, sloped.life, rows[n], sloped.directions, x[rows[n][0]]));
    }
    Characteristic.Builder builder =
        new Characteristic.Builder(
            x.length + all.stream().mapToInt(Disturbances::extras).sum(), false);
    double[][] jacobian = stateRows(x, p);
    for (int row = 0; row < layout.states(); row++) {
      for (int column = 0; column < x.length; column++) {
        builder.add(row, column, 0, jacobian[row][column]);
      }
    }
    int extra = x.length;
    for (Disturbances each : all) {
      each.addTo(builder, extra);
      extra += each.extras();
    }
    return builder.build();
  }

  @Override
  public List<String> columns() {
    Equations equations = layout.equations();
    return Stream.concat(equations.stages().stream(), equations.outputNames().stream()).toList();
  }

  @Override
  public double[] values(double[] x, Parameters p, double growth) {
    return columns.values(x, p.values(), growth);
  }

  @Override
  public double[] unknownsNear(double[] values, Parameters p) {
    return columns.unknownsNear(values, p.values());
  }
}
