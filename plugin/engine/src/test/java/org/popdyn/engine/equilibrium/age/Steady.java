package org.popdyn.engine.equilibrium.age;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.RootSet;
import org.popdyn.engine.roots.Roots;

/** An age model at the equilibrium next to its start. In its text a semicolon is a line break. */
final class Steady {
  final Equations equations;
  final AgeBalance balance;
  final Parameters parameters;
  final double[] x;

  Steady(String text) {
    equations = parse(text);
    balance = new AgeBalance(equations, 0);
    parameters = balance.parameters();
    x = balance.start();
    double[] step = {};
    for (int i = 0; i < 40; i++) {
      // Rates per head keep Newton's method away from the extinct state.
      double[] residual = balance.residual(x, parameters);
      double[][] jacobian = balance.jacobian(x, parameters);
      for (int row = 0; row < balance.amounts(); row++) {
        jacobian[row][row] -= residual[row] / x[row];
      }
      new DenseSolver(jacobian).solve(residual);
      step = residual;
      for (int k = 0; k < x.length; k++) {
        step[k] /= x[k];
        x[k] *= Math.exp(-Math.max(-0.3, Math.min(0.3, step[k])));
      }
    }
    assertThat(Arrays.stream(step).map(Math::abs).max().orElseThrow()).isLessThan(1e-11);
  }

  static Equations parse(String text) {
    return Equations.parse(text.replace(';', '\n'));
  }

  double column(String name) {
    return balance.values(x, parameters)[balance.columns().indexOf(name)];
  }

  Characteristic characteristic() {
    return balance.characteristic(x, parameters);
  }

  RootSet roots(int wanted) {
    RootSet roots = Roots.rightmost(characteristic(), wanted, () -> {});
    assertThat(roots.problem()).isNull();
    return roots;
  }

  Complex leading() {
    return roots(1).roots().get(0).value();
  }
}
