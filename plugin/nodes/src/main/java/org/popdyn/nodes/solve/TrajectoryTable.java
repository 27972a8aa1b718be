package org.popdyn.nodes.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.trajectory.TrajectorySink;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Dates;

/**
 * The result table of a solver: the time, the states and the outputs, and last the date if the
 * model has a calendar.
 */
public final class TrajectoryTable {
  static final Port PORT = Port.table("trajectory");

  private static final Column DATE = Column.date("date");

  private TrajectoryTable() {}

  /** The columns, if the model's states are known. */
  static Specs foretell(ModelSpec model) {
    List<String> states = model.states();
    return states == null
        ? Specs.NONE
        : Specs.NONE.with(PORT, spec(states, model.outputs(), model.clock()));
  }

  /** The number of columns, or the fewest that there can be. */
  static int width(ModelSpec model) {
    List<String> states = model.states();
    return (model.clock() == null ? 1 : 2)
        + (states == null ? 1 : states.size())
        + model.outputs().size();
  }

  static TrajectorySink open(Model model, Execution execution) {
    Member member = model.members().get(0);
    Clock clock = model.clock();
    return writer(execution.openTable(PORT, spec(member.states(), member.outputs(), clock)), clock);
  }

  /** Fills a table that has the columns of {@link #spec}. */
  public static TrajectorySink writer(RowSink rows, @Nullable Clock clock) {
    return (time, states, outputs) -> {
      rows.number(time);
      for (double value : states) {
        rows.number(value);
      }
      for (double value : outputs) {
        rows.number(value);
      }
      if (clock != null) {
        rows.date(Dates.at(time, clock));
      }
      rows.endRow();
    };
  }

  /** The columns for these states and outputs. */
  public static TableSpec spec(List<String> states, List<String> outputs, @Nullable Clock clock) {
    List<Column> columns = new ArrayList<>();
    Stream.of(List.of("time"), states, outputs)
        .flatMap(List::stream)
        .forEach(name -> columns.add(Column.number(name)));
    if (clock != null) {
      if (states.contains(DATE.name()) || outputs.contains(DATE.name())) {
        throw new BadInputException(
            "With a calendar the result has a column 'date', so no state, stage or output can have that name. Rename the model's own.");
      }
      columns.add(DATE);
    }
    return new TableSpec(columns);
  }
}
