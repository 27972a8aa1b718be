package org.popdyn.nodes.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.fit.Estimate;
import org.popdyn.engine.fit.Fit;
import org.popdyn.engine.fit.Residual;
import org.popdyn.engine.fit.Summary;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Dates;

/** The tables of a fit. */
final class FitTables {
  static final Port ESTIMATES = Port.table("estimates");
  static final Port SUMMARY = Port.table("summary");
  static final Port RESIDUALS = Port.table("residuals");
  static final Port PREDICTION = Port.table("prediction");
  static final Port CORRELATIONS = Port.table("correlations");

  private static final Column PROBLEM = Column.text("problem");

  private final Settings settings;
  private final DataColumns columns;
  private final @Nullable Clock clock;
  private final boolean grouped;

  /** A number of the summary. */
  private record Figure(String name, ToDoubleFunction<Fit> value) {}

  FitTables(Settings settings, DataColumns columns, @Nullable Clock clock) {
    this.settings = settings;
    this.columns = columns;
    this.clock = clock;
    grouped = columns.group() >= 0;
  }

  Specs specs() {
    return Specs.NONE
        .with(ESTIMATES, estimatesSpec())
        .with(SUMMARY, summarySpec())
        .with(RESIDUALS, byTime("residual", "standardised", "weight"))
        .with(PREDICTION, byTime("confidence_lower", "confidence_upper", "lower", "upper"))
        .with(CORRELATIONS, correlationsSpec());
  }

  private RowSink open(Port port, Execution execution) {
    return execution.openTable(port, requireNonNull(specs().table(port)));
  }

  void write(Fit fit, TimeAxis axis, Execution execution) {
    writeEstimates(fit, open(ESTIMATES, execution));
    writeSummary(fit, open(SUMMARY, execution));
    writeCorrelations(fit, open(CORRELATIONS, execution));
    RowSink residuals = open(RESIDUALS, execution);
    for (Residual each : fit.residuals()) {
      Observation seen = each.observation();
      row(
          residuals,
          each.group(),
          columns.names().get(seen.variable()),
          seen.time(),
          axis,
          seen.value(),
          each.fitted(),
          each.residual(),
          each.standardised(),
          seen.weight());
    }
    RowSink curves = open(PREDICTION, execution);
    if (execution.wants(PREDICTION)) {
      fit.predict(
          axis.toModel(DataTable.time(FitSettings.FORECAST, settings, clock, Double.NaN)),
          each ->
              row(
                  curves,
                  each.group(),
                  each.variable(),
                  each.time(),
                  axis,
                  each.observed(),
                  each.fitted(),
                  each.curveLower(),
                  each.curveUpper(),
                  each.lower(),
                  each.upper()),
          execution);
    }
  }

  private TableSpec estimatesSpec() {
    List<Column> all = new ArrayList<>(naming("parameter", "group"));
    Stream.of("estimate", "std_error", "lower", "upper", "guess")
        .map(Column::number)
        .forEach(all::add);
    all.add(PROBLEM);
    return new TableSpec(all);
  }

  private List<Column> naming(String parameter, String group) {
    return grouped
        ? List.of(Column.text(parameter), Column.text(group))
        : List.of(Column.text(parameter));
  }

  private void name(Estimate estimate, RowSink rows) {
    rows.text(estimate.name());
    if (grouped) {
      rows.text(estimate.group());
    }
  }

  private void writeEstimates(Fit fit, RowSink rows) {
    for (Estimate each : fit.estimates()) {
      name(each, rows);
      rows.numbers(each.value(), each.standardError(), each.lower(), each.upper(), each.guess());
      rows.text(fit.converged() ? each.problem() : "the fit did not converge");
      rows.endRow();
    }
  }

  private TableSpec correlationsSpec() {
    List<Column> all = new ArrayList<>(naming("parameter", "group"));
    all.addAll(naming("other", "other_group"));
    all.add(Column.number("correlation"));
    return new TableSpec(all);
  }

  private void writeCorrelations(Fit fit, RowSink rows) {
    List<Estimate> estimates = fit.estimates();
    for (int j = 0; j < estimates.size(); j++) {
      for (int k = j + 1; k < estimates.size(); k++) {
        name(estimates.get(j), rows);
        name(estimates.get(k), rows);
        rows.number(fit.correlation(j, k));
        rows.endRow();
      }
    }
  }

  private List<Figure> figures() {
    Errors errors = FitSettings.errors(settings);
    List<Figure> figures = new ArrayList<>();
    BiConsumer<String, ToDoubleFunction<Summary>> add =
        (name, value) -> figures.add(new Figure(name, fit -> value.applyAsDouble(fit.summary())));
    add.accept("sse", Summary::sse);
    if (errors.ofCounts()) {
      add.accept("deviance", Summary::deviance);
    }
    String scatter = errors.ofCounts() ? "size" : "sigma";
    if (errors.separate()) {
      columns
          .fitted(settings)
          .forEach(
              name ->
                  add.accept(
                      scatter + "_" + name,
                      each -> each.scatter().get(columns.names().indexOf(name))));
    } else if (errors.kind() != Errors.Kind.POISSON) {
      add.accept(scatter, each -> each.scatter().get(0));
    }
    add.accept("observations", Summary::observations);
    add.accept("parameters", Summary::parameters);
    add.accept("degrees_of_freedom", Summary::freedom);
    add.accept("log_likelihood", Summary::logLikelihood);
    add.accept("aic", Summary::aic);
    add.accept("aicc", Summary::aicc);
    add.accept("bic", Summary::bic);
    add.accept("aic_data_scale", Summary::aicOfData);
    add.accept("r_squared", Summary::explained);
    add.accept("autocorrelation", Summary::autocorrelation);
    figures.add(new Figure("starts_agreeing", Fit::agreeingStarts));
    figures.add(new Figure("model_runs", Fit::runs));
    return figures;
  }

  private TableSpec summarySpec() {
    List<Column> all = new ArrayList<>(List.of(new Column("converged", Column.Type.FLAG)));
    figures().forEach(figure -> all.add(Column.number(figure.name())));
    all.add(PROBLEM);
    return new TableSpec(all);
  }

  private void writeSummary(Fit fit, RowSink rows) {
    rows.flag(fit.converged());
    figures().forEach(figure -> rows.numbers(figure.value().applyAsDouble(fit)));
    rows.text(fit.doubts().isEmpty() ? null : String.join(" ", fit.doubts()));
    rows.endRow();
  }

  private TableSpec byTime(String... more) {
    List<Column> all = new ArrayList<>(grouped ? List.of(Column.text("group")) : List.of());
    all.add(Column.text("variable"));
    Stream.concat(Stream.of("time", "observed", "fitted"), Stream.of(more))
        .map(Column::number)
        .forEach(all::add);
    if (clock != null) {
      all.add(Column.date("date"));
    }
    return new TableSpec(all);
  }

  private void row(
      RowSink rows, String group, String variable, double time, TimeAxis axis, double... values) {
    if (grouped) {
      rows.text(group);
    }
    rows.text(variable);
    rows.number(axis.toTable(time));
    rows.numbers(values);
    if (clock != null) {
      rows.date(Dates.at(time, clock));
    }
    rows.endRow();
  }
}
