package org.popdyn.nodes.demography;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.demography.Coordinates;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.demography.Response;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.table.RowSink;

/** The outputs of Life Table Response. */
final class ResponseTables {
  private static final Port CELLS = Port.table("cells");
  private static final Port PARAMETERS = Port.table("parameters");
  private static final Port SUMMARY = Port.table("summary");
  private static final Port PAIRS = Port.table("pairs");
  static final List<Port> PORTS = List.of(CELLS, PARAMETERS, SUMMARY, PAIRS);

  /** A response with its space, or the reason why there is none; neither if none is asked for. */
  record Outcome(
      @Nullable Coordinates space, @Nullable Response response, @Nullable String problem) {
    Quantity of(ToDoubleFunction<Response> value) {
      return response != null
          ? sensitive(value.applyAsDouble(response))
          : problem == null ? Form.NOT_ASKED : Quantity.undefined(problem);
    }
  }

  private record Total(String name, Response cells, Outcome parameters) {}

  private record Part(String name, List<String> axis, Response response, int index) {}

  private record Pair(List<String> first, List<String> second, double covariance, double share) {}

  private final Form<Part> cells;
  private final Form<Part> parameters;
  private final Form<Total> summary;
  private final Form<Pair> pairs =
      new Form<Pair>()
          .text("kind", pair -> pair.first().size() == 1 ? "parameters" : "cells")
          .text("first", pair -> String.join(" -> ", pair.first()))
          .text("second", pair -> String.join(" -> ", pair.second()))
          .number("covariance", Pair::covariance)
          .quantity("contribution", pair -> sensitive(pair.share()));
  private final boolean random;

  ResponseTables(boolean random) {
    this.random = random;
    String change = random ? "variance" : "difference";
    cells = parts(change, "from_stage", "to_stage");
    parameters = parts(change, "parameter");
    summary =
        new Form<Total>().text("matrix", Total::name).number("lambda", row -> row.cells().lambda());
    if (!random) {
      summary.number("reference_lambda", row -> row.cells().lambda() - row.cells().observed());
    }
    summary
        .number(change, row -> row.cells().observed())
        .quantity("sum_by_cell", row -> sensitive(row.cells().explained()))
        .quantity("sum_by_parameter", row -> row.parameters().of(Response::explained));
    if (!random) {
      summary.quantity("difference_by_parameter", row -> row.parameters().of(Response::observed));
    }
  }

  private static Form<Part> parts(String change, String... axis) {
    Form<Part> form = new Form<Part>().text("matrix", Part::name);
    for (String column : axis) {
      form.text(column, part -> part.axis().get(Arrays.asList(axis).indexOf(column)));
    }
    return form.quantity("contribution", p -> sensitive(p.response().contributions()[p.index()]))
        .number(change, p -> p.response().changes()[p.index()])
        .quantity("sensitivity", p -> sensitive(p.response().sensitivities()[p.index()]));
  }

  private static Quantity sensitive(double value) {
    return Double.isNaN(value)
        ? Quantity.undefined(
            "between the matrices, lambda is 0 or a repeated eigenvalue, or a rate has no one slope")
        : Quantity.of(value + 0.0);
  }

  Specs specs() {
    return Specs.NONE
        .with(CELLS, cells.spec())
        .with(PARAMETERS, parameters.spec())
        .with(SUMMARY, summary.spec())
        .with(PAIRS, pairs.spec());
  }

  /** The four tables, open for rows. */
  final class Writer {
    private final RowSink cellRows;
    private final RowSink parameterRows;
    private final RowSink summaryRows;
    private final RowSink pairRows;
    private final boolean paired;
    private final Runnable pulse;

    Writer(Execution execution, Runnable pulse) {
      cellRows = execution.openTable(CELLS, cells.spec());
      parameterRows = execution.openTable(PARAMETERS, parameters.spec());
      summaryRows = execution.openTable(SUMMARY, summary.spec());
      pairRows = execution.openTable(PAIRS, pairs.spec());
      paired = random && execution.wants(PAIRS);
      this.pulse = pulse;
    }

    void write(String name, Outcome byCell, Outcome byParameter) {
      write(name, byCell, cells, cellRows);
      write(name, byParameter, parameters, parameterRows);
      Response response = byCell.response();
      if (response == null) {
        summary.writeFailed(summaryRows, requireNonNull(byCell.problem()), name);
      } else {
        summary.write(new Total(name, response, byParameter), summaryRows);
      }
    }

    private void write(String name, Outcome outcome, Form<Part> form, RowSink rows) {
      Coordinates space = outcome.space();
      Response response = outcome.response();
      if (outcome.problem() != null) {
        form.writeFailed(rows, outcome.problem(), name);
      } else if (space != null && response != null) {
        for (int axis = 0; axis < space.axes().size(); axis++) {
          pulse.run();
          form.write(new Part(name, space.axes().get(axis), response, axis), rows);
        }
        writePairs(space, response);
      }
    }

    private void writePairs(Coordinates space, Response response) {
      if (paired) {
        double varying = Arrays.stream(response.changes()).filter(change -> change > 0).count();
        Limits.checkOutputCells(
            varying * (varying + 1) / 2, pairs.spec().size(), "Use a fixed design.");
        response.forEachPair(
            space,
            (first, second, covariance, share) -> {
              pulse.run();
              pairs.write(
                  new Pair(space.axes().get(first), space.axes().get(second), covariance, share),
                  pairRows);
            });
      }
    }
  }
}
