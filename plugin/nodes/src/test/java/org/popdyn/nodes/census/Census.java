package org.popdyn.nodes.census;

import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.table.Table;

/** Runs Matrix from Census in tests. */
final class Census {
  private Census() {}

  /**
   * The node on a table whose lines are separated by semicolons, with settings written key=value
   * and separated by bars.
   */
  static TestRun node(String lines, String settings) {
    return node(TestTable.parse(lines.replace(';', '\n')), settings);
  }

  static TestRun node(Table table, String settings) {
    TestRun run = new TestRun(new CensusModelNode()).input("data", table).set("replicates", "0");
    for (String setting :
        settings == null || settings.isEmpty() ? new String[0] : settings.split("\\|")) {
      String[] parts = setting.strip().split("=", 2);
      run.set(parts[0], parts[1]);
    }
    return run;
  }

  static MatrixMember matrix(TestRun run, String name) {
    return (MatrixMember) run.outputModel().member(name);
  }

  static double[][] rows(SparseMatrix matrix) {
    double[][] rows = new double[matrix.size()][matrix.size()];
    matrix.forEach((from, to, rate) -> rows[to][from] = Math.rint(rate * 1e12) / 1e12);
    return rows;
  }
}
