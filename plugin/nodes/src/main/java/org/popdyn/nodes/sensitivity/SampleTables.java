package org.popdyn.nodes.sensitivity;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.sensitivity.Trials;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.demography.Pulse;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The outputs on the quantity itself: its summary, and its value at each sample. */
final class SampleTables {
  static final Port SUMMARY = Port.table("summary");
  static final Port SAMPLES = Port.table("samples");

  static final TableSpec SUMMARY_SPEC =
      new TableSpec(
          Stream.concat(
                  Stream.of(Column.text("quantity")),
                  Stream.of("value", "runs", "failed", "mean", "sd", "q2.5", "q50", "q97.5")
                      .map(Column::number))
              .toList());

  private SampleTables() {}

  /**
   * Writes the one row.
   *
   * @param trials null for a local analysis
   * @param sample the quantity at random values of the parameters; empty if there were none
   */
  static void writeSummary(
      String label, double here, @Nullable Trials trials, double[] sample, Execution execution) {
    RowSink rows = execution.openTable(SUMMARY, SUMMARY_SPEC);
    rows.text(label);
    rows.numbers(
        here,
        trials == null ? Double.NaN : trials.runs(),
        trials == null ? Double.NaN : trials.failed(),
        StatUtils.mean(sample),
        Math.sqrt(StatUtils.variance(sample)));
    DoubleStream.of(2.5, 50, 97.5)
        .forEach(share -> rows.number(StatUtils.percentile(sample, share)));
    rows.endRow();
  }

  /** Opens the table of samples. Its last column gives way to a parameter of its name. */
  static RowSink open(List<String> parameters, Execution execution) {
    String result = "quantity";
    while (parameters.contains(result)) {
      result += "_";
    }
    return execution.openTable(
        SAMPLES,
        new TableSpec(
            Stream.concat(parameters.stream(), Stream.of(result)).map(Column::number).toList()));
  }

  /** Writes the first so many points of each group, if the table is wanted. */
  static void writeSamples(List<String> parameters, Trials trials, int each, Execution execution) {
    RowSink rows = open(parameters, execution);
    if (!execution.wants(SAMPLES)) {
      return;
    }
    Limits.checkOutputCells(
        (double) trials.groups() * each,
        parameters.size() + 1,
        "Choose fewer samples or parameters.");
    Pulse pulse = new Pulse(execution);
    for (int group = 0; group < trials.groups(); group++) {
      pulse.reached(1);
      double[][] points = trials.points(group);
      for (int i = 0; i < each; i++) {
        rows.numbers(points[i]);
        rows.numbers(trials.found(group, i));
        rows.endRow();
      }
    }
  }
}
