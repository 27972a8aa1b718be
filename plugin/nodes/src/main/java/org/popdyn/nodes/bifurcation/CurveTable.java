package org.popdyn.nodes.bifurcation;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.continuation.Curve;
import org.popdyn.engine.continuation.Plane;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The table of the curves in the plane of two parameters. */
final class CurveTable {
  static final Port PORT = Port.table("curves");

  private CurveTable() {}

  static TableSpec spec(List<String> parameters, List<String> columns) {
    List<Column> before = new ArrayList<>(List.of(Column.number("curve"), Column.text("kind")));
    parameters.forEach(name -> before.add(Column.number(name)));
    before.addAll(
        List.of(
            Column.number("frequency"),
            new Column("boundary", Column.Type.FLAG),
            Column.text("condition"),
            Column.text("equilibrium"),
            Column.number("period")));
    return BranchTables.spec(before, columns, List.of());
  }

  static void write(Plane plane, RowSink rows) {
    for (int i = 0; i < plane.curves().size(); i++) {
      Curve curve = plane.curves().get(i);
      for (Curve.Row row : curve.rows()) {
        rows.number(i + 1);
        rows.text(curve.change().word());
        rows.number(row.first() + 0.0);
        rows.number(row.second() + 0.0);
        rows.number(row.frequency());
        rows.flag(row.boundary());
        rows.text(curve.condition());
        rows.text(curve.period() > 1 ? "cycle" : curve.kind().word());
        rows.number(curve.period());
        rows.numbers(row.values());
        rows.endRow();
      }
    }
  }
}
