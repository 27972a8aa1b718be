package org.popdyn.nodes.solve;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.trajectory.TrajectorySink;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The result table of a solver: the time, the states and the outputs. */
final class TrajectoryTable {
  static final Port PORT = Port.table("trajectory");

  private TrajectoryTable() {}

  /** The columns, if the model's states are known. */
  static Specs foretell(ModelSpec model) {
    List<String> states = model.states();
    return states == null ? Specs.NONE : Specs.NONE.with(PORT, spec(states, model.outputs()));
  }

  /** The number of columns, or the fewest that there can be. */
  static int width(ModelSpec model) {
    List<String> states = model.states();
    return 1 + (states == null ? 1 : states.size()) + model.outputs().size();
  }

  static TrajectorySink open(Member member, Execution execution) {
    RowSink rows = execution.openTable(PORT, spec(member.states(), member.outputs()));
    return (time, states, outputs) -> {
      rows.number(time);
      for (double value : states) {
        rows.number(value);
      }
      for (double value : outputs) {
        rows.number(value);
      }
      rows.endRow();
    };
  }

  private static TableSpec spec(List<String> states, List<String> outputs) {
    return new TableSpec(
        Stream.of(List.of("time"), states, outputs)
            .flatMap(List::stream)
            .map(Column::number)
            .toList());
  }
}
