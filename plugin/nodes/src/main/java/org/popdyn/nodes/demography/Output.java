package org.popdyn.nodes.demography;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.RowSink;

/**
 * A table of Matrix Analysis.
 *
 * @param rows gives the subjects of a life cycle's rows
 */
record Output<T>(Port port, Form<T> form, BiConsumer<Study, Consumer<T>> rows) {
  void write(Study study, RowSink sink) {
    rows.accept(
        study,
        subject -> {
          study.pulse.run();
          form.write(subject, sink);
        });
  }

  /** A matrix that cannot be analysed keeps its row, or its row for each stage. */
  void writeFailed(LifeCycle cycle, String problem, RowSink sink) {
    if (form.spec().column(1).name().equals("stage")) {
      cycle.stages().forEach(stage -> form.writeFailed(sink, problem, cycle.name(), stage));
    } else {
      form.writeFailed(sink, problem, cycle.name());
    }
  }
}
