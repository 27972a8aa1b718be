package org.popdyn.nodes.viability;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.viability.GrowthPlan;
import org.popdyn.engine.viability.Tuljapurkar;
import org.popdyn.engine.viability.Viability;
import org.popdyn.engine.viability.tally.Abundances;
import org.popdyn.engine.viability.tally.CellSum;
import org.popdyn.engine.viability.tally.Estimate;
import org.popdyn.engine.viability.tally.GrowthSum;
import org.popdyn.engine.viability.tally.Tally;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Dates;

/** The result tables. They are worked out from the tallies alone, however those were gathered. */
final class Results {
  static final Port RISK = Port.table("risk");
  static final Port SUMMARY = Port.table("summary");
  static final Port DIFFERENCES = Port.table("differences");
  static final Port ELASTICITIES = Port.table("elasticities");

  static final Port PARAMETERS = Port.table("parameters");

  private static final String SCENARIO = "scenario";
  private static final String OF_RUNS =
      "Stochastic lambda is the growth in the second half of the runs. Check that more steps give the same.";

  private final Study study;
  private final Viability viability;
  private final List<Tally> tallies;
  private final Execution execution;

  Results(Study study, Viability viability, List<Tally> tallies, Execution execution) {
    this.study = study;
    this.viability = viability;
    this.tallies = tallies;
    this.execution = execution;
  }

  static Specs specs(Settings settings, boolean scenarios, boolean dated) {
    List<Column> label = scenarios ? List.of(Column.text(SCENARIO)) : List.of();
    List<Column> date = dated ? List.of(Column.date("date")) : List.of();
    List<Column> time = numbers("time");
    List<Column> quantiles =
        RunSettings.QUANTILES.columns(settings).stream().map(Column::number).toList();
    return Specs.NONE
        .with(
            RISK, spec(List.of(label, time, estimate("extinct"), numbers("mean"), quantiles, date)))
        .with(
            SUMMARY,
            spec(
                List.of(
                    label,
                    numbers("runs", "time"),
                    estimate("extinct"),
                    numbers("median_time", "mean_time_if_extinct", "mean_time_if_extinct_se"),
                    estimate("stochastic_lambda"),
                    numbers(
                        "mean_matrix_lambda", "tuljapurkar_lambda", "tuljapurkar_lambda_sample"),
                    List.of(Column.text("note")))))
        .with(
            DIFFERENCES,
            spec(
                List.of(
                    List.of(Column.text(SCENARIO), Column.text("baseline")),
                    time,
                    estimate("difference"),
                    date)))
        .with(
            ELASTICITIES,
            spec(
                List.of(
                    label,
                    List.of(
                        Column.text("season"), Column.text("from_stage"), Column.text("to_stage")),
                    numbers("mean_rate", "sensitivity", "elasticity", "elasticity_se"),
                    numbers("elasticity_to_mean", "elasticity_to_variation"))))
        .with(
            PARAMETERS,
            spec(
                List.of(
                    label,
                    List.of(Column.text("parameter")),
                    numbers("elasticity", "elasticity_se"))))
        .with(Parts.OUTPUT, Parts.SPEC);
  }

  void risk(RowSink rows, List<Double> percentages) {
    for (int scenario = 0; scenario < tallies.size(); scenario++) {
      List<Estimate> extinct = tallies.get(scenario).extinct();
      for (int step = 0; step < extinct.size(); step++) {
        Abundances now = tallies.get(scenario).at(step);
        label(scenario, rows);
        rows.number(viability.time(step));
        write(extinct.get(step), rows);
        rows.numbers(now.mean());
        percentages.forEach(percent -> rows.numbers(now.quantile(percent)));
        endDated(step, rows);
      }
      if (IntStream.range(0, extinct.size())
          .mapToObj(tallies.get(scenario)::at)
          .anyMatch(now -> Double.isInfinite(now.mean()))) {
        execution.warn(
            study
                .scenarios()
                .get(scenario)
                .about(
                    "Some runs grow beyond 1e308, so the mean and some quantiles are missing. The risk and the growth rate still hold."));
      }
    }
  }

  void summary(RowSink rows) {
    int steps = study.design().steps();
    IntToDoubleFunction elapsed =
        step -> Numbers.significant(viability.time(step) - viability.time(0), 12);
    for (int scenario = 0; scenario < tallies.size(); scenario++) {
      Tally tally = tallies.get(scenario);
      Estimate extinct = tally.extinct().get(steps);
      Estimate waiting = tally.timeToExtinction(elapsed);
      Estimate lambda = lambda(scenario);
      Tuljapurkar small = viability.approximation(scenario, execution);
      label(scenario, rows);
      rows.number((double) tally.runs());
      rows.number(viability.time(steps));
      write(extinct, rows);
      rows.number(
          tally.stepOfExtinction(50).stream().mapToDouble(elapsed).findAny().orElse(Double.NaN));
      DoubleStream.of(waiting.value(), waiting.error()).forEach(rows::number);
      write(lambda, rows);
      DoubleStream.of(small.meanLambda(), small.lambda(), small.sampleLambda())
          .forEach(rows::number);
      boolean ofRuns =
          viability.growthPlan(scenario).way() == GrowthPlan.Way.RUNS
              && !Double.isNaN(lambda.value());
      String note = (caveats(scenario) + " " + (ofRuns ? OF_RUNS : small.problem())).strip();
      rows.text(note.isEmpty() ? null : note);
      rows.endRow();

      if (scenario == study.baseline()) {
        execution.publish("extinct", extinct.value());
        execution.publish("stochastic_lambda", lambda.value());
      }
    }
  }

  void differences(RowSink rows) {
    for (int scenario = 0; scenario < tallies.size(); scenario++) {
      List<Estimate> differences =
          tallies.get(scenario).extinctBeyond(tallies.get(study.baseline()));
      for (int step = 0; scenario != study.baseline() && step < differences.size(); step++) {
        label(scenario, rows);
        label(study.baseline(), rows);
        rows.number(viability.time(step));
        write(differences.get(step), rows);
        endDated(step, rows);
      }
    }
  }

  void elasticities(RowSink rows) {
    List<String> stages = study.model().members().get(0).states();
    for (int scenario = 0; scenario < tallies.size(); scenario++) {
      double lambda = lambda(scenario).value();
      List<GrowthPlan.Cell> cells = viability.growthPlan(scenario).cells();
      for (int i = 0; !Double.isNaN(lambda) && i < cells.size(); i++) {
        GrowthPlan.Cell cell = cells.get(i);
        CellSum sum = tallies.get(scenario).cells().get(i);
        double elasticity = sum.elasticity().mean();
        double toMean = sum.meanRate() * sum.slope();
        label(scenario, rows);
        rows.text(cell.season().isEmpty() ? null : cell.season());
        rows.text(stages.get(cell.from()));
        rows.text(stages.get(cell.to()));
        DoubleStream.of(
                sum.meanRate(),
                lambda * sum.slope(),
                elasticity,
                sum.elasticity().standardError(),
                toMean,
                elasticity - toMean)
            .forEach(rows::number);
        rows.endRow();
      }
    }
  }

  void parameters(RowSink rows) {
    for (int scenario = 0; scenario < tallies.size(); scenario++) {
      Tally tally = tallies.get(scenario);
      List<String> names = viability.growthPlan(scenario).parameters();
      for (int i = 0; !Double.isNaN(lambda(scenario).value()) && i < names.size(); i++) {
        GrowthSum sum = tally.parameters().get(i);
        label(scenario, rows);
        rows.text(names.get(i));
        rows.number(sum.lost() > 0 ? Double.NaN : sum.logs().mean() + 0.0);
        rows.number(sum.lost() > 0 ? Double.NaN : sum.logs().standardError());
        rows.endRow();
      }
    }
  }

  /** Warns of what the growth rates leave out, and if so asked, of why there are none. */
  void warnOfGrowth(boolean missingToo) {
    IntStream.range(0, tallies.size())
        .filter(
            scenario ->
                missingToo || isUnsettled(scenario) || Double.isFinite(lambda(scenario).value()))
        .mapToObj(this::caveats)
        .filter(caveat -> !caveat.isEmpty())
        .distinct()
        .forEach(execution::warn);
  }

  private Estimate lambda(int scenario) {
    GrowthSum growth = tallies.get(scenario).growth();
    return growth.lost() > 0 || isUnsettled(scenario)
        ? Estimate.NONE
        : Estimate.ofLogs(growth.logs());
  }

  private boolean isUnsettled(int scenario) {
    Tally tally = tallies.get(scenario);
    return tally.growth().lost() == 0 && viability.growthPlan(scenario).isUnsettled(tally);
  }

  /** What stochastic lambda leaves out, or why there is none. */
  private String caveats(int scenario) {
    GrowthPlan plan = viability.growthPlan(scenario);
    if (isUnsettled(scenario)) {
      return study
          .scenarios()
          .get(scenario)
          .about(
              "There is no stochastic lambda: the growth still changes in the second half of the runs, where it is %s a step. Take more steps, so that the start is forgotten. A model with a trend has no one rate."
                  .formatted(
                      Numbers.brief(Math.exp(tallies.get(scenario).growth().logs().mean()), 4)));
    }
    if (tallies.get(scenario).growth().lost() == 0) {
      return String.join(" ", plan.remarks());
    }
    return plan.way() == GrowthPlan.Way.MATRICES
        ? "There is no stochastic lambda: in some long runs all died, or a drawn rate was negative."
        : "There is no stochastic lambda: in some runs the abundance reached 0.";
  }

  private void label(int scenario, RowSink rows) {
    if (study.hasScenarios()) {
      rows.text(study.scenarios().get(scenario).name());
    }
  }

  private void endDated(int step, RowSink rows) {
    Clock clock = study.model().clock();
    if (clock != null) {
      rows.date(Dates.at(viability.time(step), clock));
    }
    rows.endRow();
  }

  private static void write(Estimate estimate, RowSink rows) {
    DoubleStream.of(estimate.value(), estimate.error(), estimate.lower(), estimate.upper())
        .forEach(rows::number);
  }

  private static List<Column> estimate(String name) {
    return numbers(name, name + "_se", name + "_lower", name + "_upper");
  }

  private static List<Column> numbers(String... names) {
    return Stream.of(names).map(Column::number).toList();
  }

  private static TableSpec spec(List<List<Column>> groups) {
    return new TableSpec(groups.stream().flatMap(List::stream).toList());
  }
}
