package org.popdyn.nodes.demography;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.MatrixModelNode;

/** Short ways to models and to the cells of results. */
final class Runs {
  private Runs() {}

  /** Matrix Model on a table, with settings as pairs of key and value. */
  static Model matrices(TestTable table, String... settings) {
    return set(new TestRun(new MatrixModelNode()).input("data", table), settings)
        .run()
        .outputModel();
  }

  static Model matrices(String table, String... settings) {
    return matrices(TestTable.parse(table), settings);
  }

  static Model text(String text) {
    return Model.of(new EquationMember("model", text));
  }

  static TestRun analyse(Model model, String... settings) {
    return set(new TestRun(new MatrixAnalysisNode()).input(model), settings).run();
  }

  static TestRun ltre(Model model, String... settings) {
    return set(new TestRun(new LtreNode()).input(model), settings);
  }

  private static TestRun set(TestRun run, String... settings) {
    for (int i = 0; i < settings.length; i += 2) {
      run.set(settings[i], settings[i + 1]);
    }
    return run;
  }

  /** A column of the rows that have these values, given as pairs of column and value. */
  static List<String> cells(TestTable table, String column, String... where) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    for (int i = 0; i < where.length; i += 2) {
      int key = table.spec().require(where[i]);
      String wanted = where[i + 1];
      rows.removeIf(row -> !row.get(key).equals(wanted));
    }
    int index = table.spec().require(column);
    return rows.stream().map(row -> row.get(index)).toList();
  }

  /** The sum of those cells, of which there must be one at least; NaN if one is missing. */
  static double sum(TestTable table, String column, String... where) {
    return cells(table, column, where).stream()
        .map(Numbers::parse)
        .reduce(Double::sum)
        .orElseThrow();
  }
}
