package org.popdyn.nodes.bifurcation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.continuation.Branch;
import org.popdyn.engine.continuation.Diagram;
import org.popdyn.engine.continuation.Range;
import org.popdyn.engine.continuation.SpecialPoint;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The tables of the branches and of their special points. */
final class BranchTables {
  static final Port BRANCHES = Port.table("branches");
  static final Port POINTS = Port.table("points");

  private BranchTables() {}

  static TableSpec branchSpec(String parameter, List<String> columns) {
    return spec(
        List.of(
            Column.number("branch"),
            Column.number(parameter),
            Column.text("kind"),
            Column.number("period"),
            Column.number("phase")),
        columns,
        List.of(
            new Column("stable", Column.Type.FLAG),
            Column.number("leading_re"),
            Column.number("leading_im"),
            Column.number("unstable_roots")));
  }

  static TableSpec pointSpec(String parameter, List<String> columns) {
    return spec(
        List.of(
            Column.text("kind"),
            Column.number(parameter),
            Column.number("frequency"),
            Column.text("direction"),
            new Column("boundary", Column.Type.FLAG),
            Column.number("branch"),
            Column.number("period")),
        columns,
        List.of(Column.text("summary")));
  }

  /** Refuses a parameter with the name of a fixed column, as well as a state or output. */
  static TableSpec spec(List<Column> before, List<String> columns, List<Column> after) {
    List<String> names = Stream.concat(before.stream(), after.stream()).map(Column::name).toList();
    for (String name : names) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw new BadInputException(
            "The parameter is named "
                + Names.quote(name)
                + ", and the result has a column of its own by that name. Rename it in the model.");
      }
    }
    return Subject.spec(before, columns, after);
  }

  static void write(Diagram diagram, Range range, List<String> columns, Execution execution) {
    RowSink rows = execution.openTable(BRANCHES, branchSpec(range.name(), columns));
    for (int i = 0; i < diagram.branches().size(); i++) {
      Branch branch = diagram.branches().get(i);
      for (Branch.Row row : branch.rows()) {
        for (int phase = 0; phase < branch.period(); phase++) {
          rows.number(i + 1);
          write(row, phase, rows);
        }
      }
    }
    RowSink points = execution.openTable(POINTS, pointSpec(range.name(), columns));
    diagram.points().forEach(point -> write(point, range, points));
  }

  private static void write(Branch.Row row, int phase, RowSink rows) {
    int period = row.phases().size();
    rows.number(row.parameter() + 0.0);
    rows.text(period > 1 ? "cycle" : row.kind().word());
    rows.number(period);
    rows.number(phase);
    rows.numbers(row.phases().get(phase));
    rows.flag(row.verdict().stable());
    rows.number(row.leading().re() + 0.0);
    rows.number(Math.abs(row.leading().im()));
    rows.number(row.unstable() < 0 ? Double.NaN : row.unstable());
    rows.endRow();
  }

  private static void write(SpecialPoint point, Range range, RowSink rows) {
    rows.text(point.change().word());
    rows.number(point.row().parameter() + 0.0);
    rows.number(point.frequency());
    rows.text(
        point.direction() == SpecialPoint.Direction.NONE
            ? null
            : point.direction().name().toLowerCase(Locale.ROOT));
    rows.flag(point.decisive());
    rows.number(point.branch() + 1);
    rows.number(point.period());
    rows.numbers(point.row().phases().get(0));
    rows.text(new Sentences(point, range).summary());
    rows.endRow();
  }
}
