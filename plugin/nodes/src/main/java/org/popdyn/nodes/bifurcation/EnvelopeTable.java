package org.popdyn.nodes.bifurcation;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.continuation.Diagram;
import org.popdyn.engine.continuation.Envelope;
import org.popdyn.engine.continuation.Range;
import org.popdyn.engine.continuation.Study;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The table of the attractors' ranges along the parameter. */
record EnvelopeTable(Model model, Study study, Range range, Diagram diagram) {
  static final Port PORT = Port.table("envelope");

  static TableSpec spec(String parameter) {
    return BranchTables.spec(
        List.of(
            Column.number("attractor"),
            Column.number(parameter),
            Column.text("variable"),
            Column.number("min"),
            Column.number("max"),
            Column.number("mean"),
            Column.number("period"),
            Column.text("problem")),
        List.of(),
        List.of());
  }

  void write(int runs, RowSink rows, Monitor warnings, DoubleConsumer done) {
    Envelope envelope = new Envelope(model, study, range, diagram);
    int rough = 0;
    double[] values = envelope.values(runs);
    for (int i = 0; i < values.length; i++) {
      double share = (double) i / values.length;
      Monitor monitor =
          new Monitor() {
            @Override
            public void progress(double fraction) {
              done.accept(share);
            }

            @Override
            public void warn(String message) {
              warnings.warn("In a run for the envelope: " + message);
            }
          };
      double value = values[i];
      List<Envelope.Run> found = envelope.at(value, monitor);
      found.forEach(run -> write(run, value, rows));
      rough += found.stream().anyMatch(run -> run.problem() != null) ? 1 : 0;
    }
    if (rough > 0) {
      warnings.warn(
          "At "
              + rough
              + " of the "
              + values.length
              + " values of the envelope, a run neither settled nor repeated. Its range is rough or missing, and the column 'problem' says why.");
    }
  }

  private void write(Envelope.Run run, double value, RowSink rows) {
    List<String> columns = study.balance().columns();
    for (int k = 0; k < columns.size(); k++) {
      Extent extent = run.extents().get(k);
      rows.number(run.attractor());
      rows.number(value);
      rows.text(columns.get(k));
      rows.numbers(extent.min(), extent.max(), extent.mean());
      rows.number(run.period());
      rows.text(run.problem());
      rows.endRow();
    }
  }
}
