package org.popdyn.nodes.counts;

import static org.popdyn.nodes.counts.CountSettings.CONFIDENCE;
import static org.popdyn.nodes.counts.CountSettings.HORIZON;
import static org.popdyn.nodes.counts.CountSettings.QUANTILES;
import static org.popdyn.nodes.counts.CountSettings.STEP;
import static org.popdyn.nodes.counts.CountSettings.UNCERTAIN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.diffusion.Change;
import org.popdyn.engine.diffusion.Checks.Test;
import org.popdyn.engine.diffusion.Diffusion;
import org.popdyn.engine.diffusion.Estimate;
import org.popdyn.engine.diffusion.Interval;
import org.popdyn.engine.diffusion.Pivots;
import org.popdyn.engine.diffusion.Pivots.Plausible;
import org.popdyn.engine.diffusion.Pivots.Spread;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.solve.TimeSettings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Dates;

/** The three results of Viability from Counts. */
final class CountTables {
  static final Port RISK = Port.table("risk");
  static final Port SUMMARY = Port.table("summary");
  static final Port CHANGES = Port.table("changes");

  private static final List<String> SUMMARY_NUMBERS =
      words(
          "changes span start threshold mu mu_se mu_lower mu_upper sigma2 sigma2_lower sigma2_upper"
              + " stochastic_lambda stochastic_lambda_lower stochastic_lambda_upper mean_lambda"
              + " extinct extinct_lower extinct_upper"
              + " extinct_ever extinct_ever_lower extinct_ever_upper"
              + " median_time mean_time_if_extinct median_time_if_extinct"
              + " autocorrelation autocorrelation_p density_slope density_p trend trend_p outliers");

  private final Settings settings;
  private final CountColumns columns;
  private final @Nullable Clock clock;
  private final Execution execution;
  private final OutputTimes ahead;
  private final double confidence;
  private final boolean uncertain;
  private final RowSink risk;
  private final RowSink summary;
  private final RowSink changes;
  private final Map<Integer, Pivots> pivots = new HashMap<>();

  CountTables(Settings settings, CountColumns columns, Counts counts, Execution execution) {
    this.settings = settings;
    this.columns = columns;
    this.execution = execution;
    clock = counts.clock();
    confidence = settings.get(CONFIDENCE);
    uncertain = settings.get(UNCERTAIN);
    TableSpec riskSpec = riskSpec(settings, columns);
    double rows = (settings.get(HORIZON) / settings.get(STEP) + 1) * counts.groups().size();
    Limits.checkOutputCells(Math.ceil(rows), riskSpec.size(), "Choose a longer output interval.");
    ahead = TimeSettings.grid(0, settings.get(HORIZON), settings.get(STEP), riskSpec.size());
    risk = execution.openTable(RISK, riskSpec);
    summary = execution.openTable(SUMMARY, summarySpec(columns));
    changes = execution.openTable(CHANGES, changesSpec(columns));
  }

  static Specs specs(Settings settings, CountColumns columns) {
    return Specs.NONE
        .with(RISK, riskSpec(settings, columns))
        .with(SUMMARY, summarySpec(columns))
        .with(CHANGES, changesSpec(columns));
  }

  private static TableSpec riskSpec(Settings settings, CountColumns columns) {
    List<String> numbers = new ArrayList<>(words("time ahead extinct extinct_lower extinct_upper"));
    numbers.addAll(QUANTILES.columns(settings));
    return spec(columns, numbers, date(columns));
  }

  private static TableSpec summarySpec(CountColumns columns) {
    return spec(columns, SUMMARY_NUMBERS, Stream.of(Column.text("problem")));
  }

  private static TableSpec changesSpec(CountColumns columns) {
    return spec(
        columns,
        words("time interval count_before count growth studentised"),
        Stream.concat(Stream.of(new Column("outlier", Column.Type.FLAG)), date(columns)));
  }

  private static Stream<Column> date(CountColumns columns) {
    return columns.mayBeDated() ? Stream.of(Column.date("date")) : Stream.empty();
  }

  private static TableSpec spec(CountColumns columns, List<String> numbers, Stream<Column> last) {
    Stream<Column> group = columns.hasGroups() ? Stream.of(Column.text("group")) : Stream.empty();
    return new TableSpec(
        Stream.concat(Stream.concat(group, numbers.stream().map(Column::number)), last).toList());
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  void writeProblem(String group, String problem) {
    begin(summary, group);
    SUMMARY_NUMBERS.forEach(name -> summary.number(Double.NaN));
    summary.text(problem);
    summary.endRow();
  }

  /** Writes a population's rows, and gives its risk at the horizon. */
  double write(String group, Findings findings, Monitor monitor) {
    Population population = findings.population();
    Estimate estimate = population.estimate();
    Plausible plausible = pivots.computeIfAbsent(estimate.freedom(), Pivots::new).around(estimate);
    for (int row = 0; row < ahead.count() && execution.wants(RISK); row++) {
      monitor.progress((double) row / ahead.count());
      writeRisk(group, population, plausible, ahead.time(row));
    }
    writeChanges(group, findings);
    return writeSummary(group, findings, plausible);
  }

  private void writeRisk(String group, Population population, Plausible plausible, double wait) {
    double time = BigDecimal.valueOf(population.now()).add(BigDecimal.valueOf(wait)).doubleValue();
    double depth = population.depth();
    begin(risk, group, time, wait);
    chance(risk, population, plausible, diffusion -> diffusion.chanceWithin(depth, wait));
    for (double percent : QUANTILES.of(settings)) {
      double factor = population.estimate().factor(percent / 100, wait, uncertain);
      risk.numbers(population.start() * factor);
    }
    end(risk, time);
  }

  private double writeSummary(String group, Findings findings, Plausible plausible) {
    Population population = findings.population();
    Estimate estimate = population.estimate();
    Diffusion best = estimate.diffusion();
    double depth = population.depth();
    begin(summary, group, estimate.changes(), estimate.span(), population.start());
    summary.numbers(population.threshold(), best.mu());
    ranged(summary, estimate.standardErrorOfMu(), estimate.mu(confidence));
    ranged(summary, best.sigma2(), estimate.sigma2(confidence));
    ranged(summary, Math.exp(best.mu()), estimate.mu(confidence).exp());
    summary.numbers(Math.exp(best.mu() + best.sigma2() / 2));
    double atHorizon =
        chance(summary, population, plausible, each -> each.chanceWithin(depth, ahead.last()));
    chance(summary, population, plausible, each -> each.chanceEver(depth));
    summary.numbers(
        best.medianTime(depth), best.meanTimeOfFall(depth), best.medianTimeOfFall(depth));
    for (Test test : List.of(findings.autocorrelation(), findings.density(), findings.trend())) {
      summary.numbers(test.value(), test.p());
    }
    summary.number(findings.outlierCount());
    summary.text(null);
    summary.endRow();
    return atHorizon;
  }

  private void writeChanges(String group, Findings findings) {
    for (int i = 0; i < findings.outliers().size(); i++) {
      Change change = findings.population().changes().get(i);
      Test test = findings.outliers().get(i);
      begin(changes, group, change.to(), change.length(), change.before(), change.after());
      changes.numbers(change.growth() / change.length(), test.value());
      changes.flag(Double.isNaN(test.p()) ? null : Findings.fails(test));
      end(changes, change.to());
    }
  }

  private double chance(
      RowSink sink, Population population, Plausible plausible, ToDoubleFunction<Diffusion> of) {
    Spread spread = plausible.spread(of, confidence);
    double chance = uncertain ? spread.mean() : of.applyAsDouble(population.estimate().diffusion());
    ranged(sink, chance, spread.interval());
    return chance;
  }

  private void begin(RowSink sink, String group, double... values) {
    if (columns.hasGroups()) {
      sink.text(group);
    }
    sink.numbers(values);
  }

  private void end(RowSink sink, double time) {
    if (columns.mayBeDated()) {
      sink.date(clock == null ? null : Dates.at(time, clock));
    }
    sink.endRow();
  }

  private static void ranged(RowSink sink, double value, Interval interval) {
    sink.numbers(value, interval.lower(), interval.upper());
  }
}
