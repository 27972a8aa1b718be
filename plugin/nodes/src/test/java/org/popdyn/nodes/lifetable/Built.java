package org.popdyn.nodes.lifetable;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.demography.MatrixAnalysisNode;
import org.popdyn.nodes.solve.ProjectNode;

/** What the node makes of a table. */
record Built(Model model, List<String> warnings) {
  /** Settings are given as key=value. */
  static Built from(String table, String... settings) {
    TestRun run = prepare(table, settings).run();
    return new Built(run.outputModel(), run.warnings());
  }

  static TestRun prepare(String table, String... settings) {
    TestRun run = new TestRun(new LifeTableModelNode()).input("data", TestTable.parse(table));
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      run.set(parts[0], parts[1]);
    }
    return run;
  }

  /** The root of the Euler-Lotka equation, for survivorship and fertility from age 0. */
  static double eulerLotka(double[] lx, double[] mx) {
    double low = 0;
    double high = 1e3;
    for (int i = 0; i < 100; i++) {
      double middle = (low + high) / 2;
      double sum =
          IntStream.range(0, lx.length)
              .mapToDouble(x -> lx[x] * mx[x] * Math.pow(middle, -x))
              .sum();
      low = sum > 1 ? middle : low;
      high = sum > 1 ? high : middle;
    }
    return low;
  }

  EquationMember member() {
    return (EquationMember) model.members().get(0);
  }

  Built with(String parameter, double value) {
    return new Built(
        model.map(member -> member.withParameters(Map.of(parameter, value))), warnings);
  }

  SparseMatrix matrix() {
    return LifeCycles.of(model).get(0).matrix();
  }

  /** The matrix as it is printed: a row for each stage entered. */
  double[][] rows() {
    SparseMatrix matrix = matrix();
    double[][] rows = new double[matrix.size()][matrix.size()];
    matrix.forEach((from, to, rate) -> rows[to][from] = rate);
    return rows;
  }

  double lambda() {
    return Growth.of(matrix()).lambda();
  }

  TestTable analysis() {
    return new TestRun(new MatrixAnalysisNode()).input(model).run().outputTable();
  }

  TestTable project(int steps) {
    return new TestRun(new ProjectNode()).input(model).set("steps", "" + steps).run().outputTable();
  }
}
