package org.popdyn.nodes.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** The results of Bifurcation Analysis along a parameter {@code p}. */
record Explored(TestRun run) {
  /** One row of a result. */
  record Cells(TestTable table, List<String> row) {
    String text(String column) {
      return row.get(table.spec().require(column));
    }

    double number(String column) {
      return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }

    boolean is(String column, String text) {
      return text(column).equals(text);
    }
  }

  /** Its lines are written with semicolons. */
  static Model model(String text) {
    return Model.of(new EquationMember("model", text.replace(';', '\n')));
  }

  static TestRun prepare(String text, double from, double to, String settings) {
    String range = "parameter:p runs:0 from:" + from + " to:" + to + " ";
    return Simulation.with(new BifurcationNode(), (range + settings).trim())
        .input(model("param p = " + (from + to) / 2 + ";" + text));
  }

  static Explored of(String text, double from, double to) {
    return of(text, from, to, "");
  }

  static Explored of(String text, double from, double to, String settings) {
    return new Explored(prepare(text, from, to, settings).run());
  }

  static List<Cells> rows(TestTable table) {
    return table.rows().stream().map(row -> new Cells(table, row)).toList();
  }

  List<Cells> rows(String output) {
    return rows(run.outputTable(output));
  }

  List<Cells> rows(String output, Predicate<Cells> test) {
    List<Cells> rows = rows(output).stream().filter(test).toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  Cells point(int position) {
    return rows("points").get(position);
  }

  /** The kinds of all points with their directions, as in "fold, transcritical backward". */
  Explored hasPoints(String kinds, double... values) {
    assertThat(rows("points"))
        .map(point -> (point.text("kind") + " " + point.text("direction")).trim())
        .containsExactly(kinds.isEmpty() ? new String[0] : kinds.split(", "));
    assertThat(run.outputTable("points").numbers("p")).containsExactly(values, within(1e-9));
    return this;
  }

  Explored isQuiet() {
    assertThat(run.warnings()).isEmpty();
    return this;
  }

  String warnings() {
    return String.join("\n", run.warnings());
  }
}
