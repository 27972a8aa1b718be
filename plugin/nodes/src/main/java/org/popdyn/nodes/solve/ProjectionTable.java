package org.popdyn.nodes.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.matrix.ProjectionSink;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Member;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Dates;

/**
 * The columns of a projection: those of a {@link TrajectoryTable}, and labels.
 *
 * @param states those of all members; a member has missing cells under the others'
 * @param sideBySide whether there are the columns matrix, first, and problem, last
 * @param sequence whether a column names the matrix that made each step
 * @param seasonal whether a column names the season that has just ended
 */
record ProjectionTable(
    List<String> states,
    List<String> outputs,
    @Nullable Clock clock,
    boolean sideBySide,
    boolean sequence,
    boolean seasonal) {

  TableSpec spec() {
    List<Column> columns = new ArrayList<>(TrajectoryTable.spec(states, outputs, clock).columns());
    if (sequence) {
      columns.add(label("after_matrix"));
    }
    if (seasonal) {
      columns.add(label("season"));
    }
    if (sideBySide) {
      columns.add(0, label("matrix"));
      columns.add(label("problem"));
    }
    return new TableSpec(columns);
  }

  private Column label(String name) {
    if (states.contains(name) || outputs.contains(name)) {
      throw new BadInputException(
          "With these settings the result has a column "
              + Names.quote(name)
              + ", so no state, stage or output can have that name. Rename the model's own.");
    }
    return Column.text(name);
  }

  /** Writes the rows of one member, or of the seasons or the sequence that it begins. */
  ProjectionSink sink(Member member, RowSink rows) {
    Map<String, Integer> own = new HashMap<>();
    Stream.concat(member.states().stream(), member.outputs().stream())
        .forEach(name -> own.put(name, own.size()));
    int[] sources =
        Stream.concat(states.stream(), outputs.stream())
            .mapToInt(name -> own.getOrDefault(name, -1))
            .toArray();
    return (place, time, counts, results) -> {
      begin(member, time, rows);
      for (int source : sources) {
        rows.number(
            source < 0
                ? Double.NaN
                : source < counts.length ? counts[source] : results[source - counts.length]);
      }
      end(place, time, null, rows);
    };
  }

  /** Writes the row that says why a member has no rows, or no more. */
  void problem(Member member, String problem, RowSink rows) {
    begin(member, Double.NaN, rows);
    for (int i = 0; i < states.size() + outputs.size(); i++) {
      rows.number(Double.NaN);
    }
    end(new ProjectionSink.Place(null, null, false), Double.NaN, problem, rows);
  }

  private void begin(Member member, double time, RowSink rows) {
    if (sideBySide) {
      rows.text(member.name());
    }
    rows.number(time);
  }

  private void end(
      ProjectionSink.Place place, double time, @Nullable String problem, RowSink rows) {
    if (clock != null) {
      // A model does not say how long its seasons are, so only a census has a date.
      rows.date(place.census() ? Dates.at(time, clock) : null);
    }
    if (sequence) {
      rows.text(place.member());
    }
    if (seasonal) {
      rows.text(place.season());
    }
    if (sideBySide) {
      rows.text(problem);
    }
    rows.endRow();
  }
}
