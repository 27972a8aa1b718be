package org.popdyn.nodes.orbit;

import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Multiplier;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The three results of Periodic Orbit. */
final class OrbitTables {
  static final Port SUMMARY = Port.table("summary");
  static final Port MULTIPLIERS = Port.table("multipliers");
  static final Port ORBIT = Port.table("orbit");

  static final TableSpec SUMMARY_SPEC =
      new TableSpec(
          List.of(
              Column.text("variable"),
              Column.number("period"),
              Column.number("min"),
              Column.number("max"),
              Column.number("mean"),
              new Column("stable", Column.Type.FLAG),
              Column.text("verdict"),
              Column.number("leading_modulus"),
              Column.number("peak_time"),
              Column.number("trough_time"),
              Column.number("first_value"),
              Column.number("estimated_error"),
              Column.text("problem")));

  static final TableSpec MULTIPLIERS_SPEC =
      new TableSpec(
          List.of(
              Column.number("multiplier"),
              Column.number("re"),
              Column.number("im"),
              Column.number("modulus"),
              Column.number("error"),
              Column.number("growth_rate"),
              new Column("trivial", Column.Type.FLAG)));

  static final String UNDEFINED =
      "An output has none if it is undefined somewhere, or does not repeat, as one that reads a tally or the time.";

  private OrbitTables() {}

  static TableSpec orbitSpec(List<String> columns) {
    return Subject.spec(List.of(Column.number("time")), columns, List.of());
  }

  /** The columns that have no results although others do. */
  static List<String> undefined(Orbit orbit, List<String> columns) {
    return IntStream.range(0, orbit.rows().size() == 0 ? 0 : columns.size())
        .filter(column -> Double.isNaN(orbit.extents().get(column).mean()))
        .mapToObj(columns::get)
        .toList();
  }

  static void write(Orbit orbit, List<String> columns, Execution execution) {
    writeSummary(orbit, columns, execution.openTable(SUMMARY, SUMMARY_SPEC));
    RowSink multipliers = execution.openTable(MULTIPLIERS, MULTIPLIERS_SPEC);
    int rank = 0;
    for (Multiplier each : orbit.multipliers()) {
      double rate = Math.log(each.modulus()) / orbit.period();
      multipliers.numbers(
          ++rank, each.value().re(), each.value().im(), each.modulus(), each.error(), rate);
      multipliers.flag(each.trivial());
      multipliers.endRow();
    }
    RowSink course = execution.openTable(ORBIT, orbitSpec(columns));
    Samples rows = orbit.rows();
    for (int row = 0; row < rows.size(); row++) {
      course.number(rows.time(row));
      course.numbers(rows.row(row));
      course.endRow();
    }
  }

  private static void writeSummary(Orbit orbit, List<String> columns, RowSink sink) {
    boolean found = !Double.isNaN(orbit.period());
    Verdict verdict = orbit.verdict();
    double leading = orbit.leading().map(Multiplier::modulus).orElse(Double.NaN);
    for (int column = 0; column < columns.size(); column++) {
      Extent extent = orbit.extents().get(column);
      boolean defined = found && !Double.isNaN(extent.mean());
      sink.text(columns.get(column));
      sink.numbers(orbit.period(), extent.min(), extent.max(), extent.mean());
      sink.flag(verdict.stable());
      sink.text(found ? verdict.word() : null);
      sink.numbers(leading, extent.peakTime(), extent.troughTime());
      sink.numbers(defined ? orbit.rows().value(0, column) : Double.NaN, orbit.error());
      sink.text(found && !defined ? UNDEFINED : orbit.problem());
      sink.endRow();
    }
  }
}
