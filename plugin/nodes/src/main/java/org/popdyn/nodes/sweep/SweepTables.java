package org.popdyn.nodes.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.solve.TrajectoryTable;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The tables of Parameter Sweep. Each begins with the columns that say which point a row is of. */
final class SweepTables {
  static final Port REGIMES = Port.table("regimes");
  static final Port ATTRACTOR = Port.table("attractor");
  static final Port TRAJECTORIES = Port.table("trajectories");

  private static final Column REGIME = Column.text("regime");

  private final List<Column> leading = new ArrayList<>();

  SweepTables(boolean labelled, List<String> parameters) {
    if (labelled) {
      leading.add(Column.text("scenario"));
    }
    parameters.forEach(name -> leading.add(Column.number(name)));
  }

  TableSpec regimes() {
    List<Column> own = new ArrayList<>(List.of(REGIME));
    Stream.of("period", "min", "max", "mean", "lyapunov").map(Column::number).forEach(own::add);
    own.add(Column.text("problem"));
    return spec(own);
  }

  TableSpec attractor(Quantity quantity) {
    return spec(List.of(REGIME, Column.number(quantity.label()), Column.text("sampled")));
  }

  TableSpec trajectories(ModelSpec model) {
    return spec(
        TrajectoryTable.spec(requireNonNull(model.states()), model.outputs(), model.clock())
            .columns());
  }

  private TableSpec spec(List<Column> own) {
    List<Column> all = Stream.concat(leading.stream(), own.stream()).toList();
    Set<String> seen = new HashSet<>();
    for (Column column : all) {
      if (!seen.add(column.name())) {
        throw new BadInputException(
            "The sweep cannot show "
                + Names.quote(column.name())
                + ". It has a column of its own by that name, so rename the model's parameter, state or output in Equation Model.");
      }
    }
    return new TableSpec(all);
  }

  static void writePoint(RowSink rows, Study study, int point, double[] values) {
    if (study.isLabelled()) {
      rows.text(study.label(point));
    }
    rows.numbers(values);
  }

  static void writeRegime(RowSink rows, Study study, int point, double[] values, Fate fate) {
    writePoint(rows, study, point, values);
    rows.text(fate.regime().word());
    rows.numbers(fate.period(), fate.min(), fate.max(), fate.mean(), fate.lyapunov());
    rows.text(fate.problem());
    rows.endRow();
  }

  static void writeAttractor(RowSink rows, Study study, int point, double[] values, Fate fate) {
    for (double sample : fate.samples()) {
      writePoint(rows, study, point, values);
      rows.text(fate.regime().word());
      rows.numbers(sample);
      rows.text(study.own.kind().movesInSteps() ? "census" : "peak");
      rows.endRow();
    }
  }
}
