package org.popdyn.nodes.stability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The table with a row for each equilibrium. */
final class EquilibriumTable {
  static final Port PORT = Port.table("equilibria");

  private static final List<Column> VERDICTS =
      List.of(
          new Column("stable", Column.Type.FLAG),
          Column.text("verdict"),
          Column.number("leading_re"),
          Column.number("leading_im"),
          Column.number("return_time"),
          Column.number("period"),
          Column.number("unstable_roots"),
          Column.text("summary"),
          Column.text("problem"));

  private EquilibriumTable() {}

  static TableSpec spec(List<String> columns) {
    return Subject.spec(Finding.labels(), columns, VERDICTS);
  }

  static void write(Finding finding, String summary, RowSink rows) {
    finding.label(rows);
    rows.numbers(finding.balance.values(finding.equilibrium.x(), finding.balance.parameters()));
    Verdict verdict = finding.stability.verdict();
    rows.flag(verdict.stable());
    rows.text(verdict.word());
    Complex leading =
        finding.leading().map(Root::value).orElse(new Complex(Double.NaN, Double.NaN));
    rows.number(leading.re() + 0.0);
    rows.number(leading.im() + 0.0);
    rows.number(finding.returnTime());
    rows.number(finding.period());
    rows.number(
        finding.stability.problem() == null ? finding.stability.roots().unstable() : Double.NaN);
    rows.text(summary);
    rows.text(problem(finding));
    rows.endRow();
  }

  /** Why the verdict is open or a cell is missing, or null. */
  private static @Nullable String problem(Finding finding) {
    double line = finding.stability.roots().line();
    if (finding.stability.problem() == null
        && finding.leading().isEmpty()
        && Double.isFinite(line)) {
      return "No root has a real part above "
          + Numbers.brief(line, 3)
          + ". Disturbances fade about as fast as the memory of the past does.";
    }
    return finding.stability.problem();
  }
}
