package org.popdyn.nodes.targets;

import java.util.List;
import java.util.Locale;
import org.popdyn.engine.targets.Redraws;
import org.popdyn.engine.targets.Solution;
import org.popdyn.engine.targets.Trial;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The tables of Solve for Target. */
final class TargetTables {
  static final Port SOLUTIONS = Port.table("solutions");
  static final Port CURVE = Port.table("curve");
  static final Port DRAWS = Port.table("draws");

  static final TableSpec SOLUTIONS_SPEC =
      new TableSpec(
          List.of(
              Column.text("parameter"),
              Column.number("value"),
              Column.number("lower"),
              Column.number("upper"),
              Column.number("quantity"),
              Column.text("kind"),
              Column.text("above_target"),
              new Column("chosen", Column.Type.FLAG),
              Column.number("change"),
              Column.number("change_lower"),
              Column.number("change_upper"),
              Column.number("draws"),
              Column.number("draws_unsolved"),
              Column.text("summary"),
              Column.text("problem")));
  static final TableSpec CURVE_SPEC =
      new TableSpec(
          List.of(
              Column.number("value"),
              Column.number("quantity"),
              Column.number("target"),
              Column.text("problem")));
  static final TableSpec DRAWS_SPEC =
      new TableSpec(List.of(Column.number("draw"), Column.number("value"), Column.text("outcome")));

  private TargetTables() {}

  static void writeSolution(
      Solution solution, boolean chosen, double own, Margin margin, Account account, RowSink rows) {
    Trial at = solution.at();
    rows.text(account.aim().parameter());
    rows.numbers(at.x(), margin.value().lower(), margin.value().upper(), at.value());
    rows.text(word(solution.kind()));
    rows.text(Account.above(solution));
    rows.flag(chosen);
    rows.numbers(
        at.x() - own,
        margin.change().lower(),
        margin.change().upper(),
        margin.draws().isEmpty() ? Double.NaN : margin.draws().size(),
        margin.unsolved());
    rows.text(account.summary(solution));
    rows.text(margin.problem());
    rows.endRow();
  }

  static void writeCurve(List<Trial> trials, double target, Execution execution) {
    RowSink rows = execution.openTable(CURVE, CURVE_SPEC);
    for (Trial trial : trials) {
      rows.numbers(trial.x(), trial.value(), target);
      rows.text(trial.reading().failure());
      rows.endRow();
    }
  }

  static void writeDraws(List<Redraws.Draw> draws, RowSink rows) {
    for (int i = 0; i < draws.size(); i++) {
      rows.numbers(i + 1, draws.get(i).value());
      rows.text(word(draws.get(i).outcome()));
      rows.endRow();
    }
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
