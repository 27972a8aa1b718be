package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.census.Estimator.Result;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The output tables of Matrix from Census. Each begins with the matrix's name and its group. */
final class CensusTables {
  static final Port LAMBDA = Port.table("lambda");
  static final Port COUNTS = Port.table("counts");
  static final Port CELLS = Port.table("cells");

  private static final String MATRIX = "matrix";

  private final List<Column> groups;
  private final TableSpec lambda;
  private final TableSpec counts;
  private final TableSpec cells;

  CensusTables(CensusColumns columns) {
    groups =
        columns.groups().stream()
            .map(columns.spec()::column)
            .map(column -> column.isNumber() ? column : Column.text(column.name()))
            .toList();
    lambda =
        spec(
            Column.number("lambda"),
            Column.number("lower"),
            Column.number("upper"),
            Column.number("std_error"),
            Column.number("records"),
            Column.number("fewest"),
            Column.text("note"),
            Column.text("problem"));
    counts =
        spec(
            Column.text("from_stage"),
            Column.text("to_stage"),
            Column.text("part"),
            Column.number("count"),
            Column.number("out_of"),
            Column.number("rate"),
            Column.text("source"));
    cells =
        spec(
            Column.text("from_stage"),
            Column.text("to_stage"),
            Column.number("A"),
            Column.number("U"),
            Column.number("F"));
  }

  private TableSpec spec(Column... own) {
    List<Column> all =
        Stream.of(List.of(Column.text(MATRIX)), groups, List.of(own))
            .flatMap(List::stream)
            .toList();
    return BadSettingException.blame(CensusSettings.GROUP_BY, () -> new TableSpec(all));
  }

  Specs specs() {
    return Specs.NONE.with(LAMBDA, lambda).with(COUNTS, counts).with(CELLS, cells);
  }

  void writeLambda(List<Result> results, Estimator estimator, Execution execution) {
    RowSink sink = execution.openTable(LAMBDA, lambda);
    for (int i = 0; i < results.size(); i++) {
      int done = i;
      Result result = results.get(i);
      boolean usable = result.member().problem() == null;
      double growth = usable ? Growth.of(result.member().matrix()).lambda() : Double.NaN;
      Interval interval =
          usable
              ? estimator.bootstrap(
                  result, share -> execution.progress((done + share) / results.size()))
              : Interval.NONE;
      Sample.Tally tally = result.group().sample().tally();
      DoubleSummaryStatistics followed =
          estimator.recordedStages().stream()
              .mapToDouble(stage -> tally.get(new Slot(Slot.Kind.FOLLOWED, stage)))
              .summaryStatistics();
      begin(sink, result);
      DoubleStream.of(
              growth,
              interval.lower(),
              interval.upper(),
              interval.stdError(),
              followed.getSum(),
              followed.getMin())
          .forEach(sink::number);
      sink.text(result.notes().isEmpty() ? null : String.join(" ", result.notes()));
      sink.text(result.member().problem());
      sink.endRow();
      if (results.size() == 1) {
        execution.publish("lambda", growth);
      }
    }
  }

  void writeCounts(List<Result> results, Execution execution) {
    RowSink sink = execution.openTable(COUNTS, counts);
    for (Result result : results) {
      List<String> stages = result.member().states();
      List<Rate> rates = new ArrayList<>(result.estimate().rates());
      rates.sort(
          Comparator.<Rate>comparingInt(rate -> stages.indexOf(rate.from()))
              .thenComparing(Rate::part)
              .thenComparingInt(rate -> rate.to() == null ? 0 : stages.indexOf(rate.to())));
      for (Rate rate : rates) {
        begin(sink, result);
        sink.text(rate.from());
        sink.text(rate.to());
        sink.text(rate.part().name().toLowerCase(Locale.ROOT));
        DoubleStream.of(rate.count(), rate.individuals(), rate.value()).forEach(sink::number);
        sink.text(rate.source().name().toLowerCase(Locale.ROOT));
        sink.endRow();
      }
    }
  }

  /** Lists the whole diagonal, so that Matrix Model finds every stage, and finds them in order. */
  void writeCells(List<Result> results, Execution execution) {
    RowSink sink = execution.openTable(CELLS, cells);
    for (Result result : results) {
      MatrixMember member = result.member();
      MatrixMember.Split split = member.split();
      for (int from = 0; from < member.states().size(); from++) {
        for (int to = 0; to < member.states().size(); to++) {
          if (from == to || member.matrix().rate(from, to) > 0) {
            begin(sink, result);
            sink.text(member.states().get(from));
            sink.text(member.states().get(to));
            sink.number(split == null ? Double.NaN : member.matrix().rate(from, to));
            sink.number(split == null ? Double.NaN : split.survival().rate(from, to));
            sink.number(split == null ? Double.NaN : split.fertility().rate(from, to));
            sink.endRow();
          }
        }
      }
    }
  }

  private void begin(RowSink sink, Result result) {
    sink.text(result.group().name());
    for (int i = 0; i < groups.size(); i++) {
      String value = result.group().values().get(i);
      if (groups.get(i).isNumber()) {
        sink.number(CellText.number(value));
      } else {
        sink.text(value);
      }
    }
  }
}
