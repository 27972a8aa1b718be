package org.popdyn.nodes.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.sensitivity.Copula;
import org.popdyn.engine.sensitivity.Factors;
import org.popdyn.engine.sensitivity.Morris;
import org.popdyn.engine.sensitivity.Slope;
import org.popdyn.engine.sensitivity.Sobol;
import org.popdyn.engine.sensitivity.Study;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.api.Threads;
import org.popdyn.nodes.cells.RateNode;
import org.popdyn.nodes.measure.MeasureSettings;
import org.popdyn.nodes.measure.Measured;
import org.popdyn.nodes.measure.Question;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** Sensitivity Analysis: which parameters a quantity of any model depends on. */
public final class SensitivityNode implements RateNode {
  /** A correlation from which on screening, which knows none, misleads. */
  private static final double CORRELATED = 0.3;

  private static final Definition DEFINITION =
      new Definition(
              "sensitivity",
              "Sensitivity Analysis",
              "SensitivityNodeFactory",
              List.of(Port.MODEL, RangeTable.PORT),
              List.of(IndexTables.PORT, SampleTables.SUMMARY, SampleTables.SAMPLES),
              Stream.of(MeasureSettings.FIRST, SensitivitySettings.ALL, MeasureSettings.LAST)
                  .flatMap(List::stream)
                  .toList())
          .withTabs(Tab.MODEL);

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public boolean takesPlainRates() {
    return true;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    TableSpec table = inputs.table(RangeTable.PORT);
    SensitivitySettings.check(settings, table != null);
    if (table != null) {
      RangeTable.check(table);
    }
    Set<String> typed = Ranges.typed(settings).keySet();
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    MeasureSettings.check(settings, model);
    MeasureSettings.checkParameters(SensitivitySettings.PARAMETERS, typed, model);
    return Specs.NONE
        .with(IndexTables.PORT, IndexTables.spec(settings))
        .with(SampleTables.SUMMARY, SampleTables.SUMMARY_SPEC);
  }

  @Override
  public void run(Settings settings, Execution execution) {
    SensitivitySettings.check(settings, execution.has(RangeTable.PORT));
    Ranges ranges = new Ranges(settings, execution);
    Question question = new Question(settings, execution, ranges.named(), ranges.named().isEmpty());
    RowSink rows = execution.openTable(IndexTables.PORT, IndexTables.spec(settings));
    if (SensitivitySettings.isGlobal(settings)) {
      global(settings, question, ranges.factors(question), rows, execution);
    } else {
      local(question, ranges.local(question), Threads.of(settings, execution), rows, execution);
    }
  }

  private static double here(Measured measured, Execution execution) {
    Quiet own = Quiet.at(execution, 0);
    double here = measured.measure().reviewed(Map.of(), own);
    own.warnings().forEach(execution::warn);
    execution.publish("quantity", here);
    return here;
  }

  private static void local(
      Question question, List<String> names, int threads, RowSink rows, Execution execution) {
    Measured measured = question.measured(names, false);
    double here = here(measured, execution);
    Map<String, Double> own = new LinkedHashMap<>();
    names.forEach(name -> own.put(name, question.valueOf(name)));
    List<Slope> slopes = Slope.of(measured.measure(), own, here, threads, execution);
    IndexTables.writeLocal(own, here, slopes, rows);
    FewWarnings few = new FewWarnings(execution);
    for (int i = 0; i < names.size(); i++) {
      if (slopes.get(i).problem() != null) {
        few.warn(Names.quote(names.get(i)) + " has no sensitivity. " + slopes.get(i).problem());
      }
    }
    few.finish("The column 'problem' has them all.");
    SampleTables.writeSummary(measured.label(), here, null, new double[0], execution);
    SampleTables.open(names, execution);
  }

  private static void global(
      Settings settings, Question question, Factors factors, RowSink rows, Execution execution) {
    Measured measured = question.measured(factors.names(), true);
    double here = here(measured, execution);
    Study study =
        SensitivitySettings.study(
            settings, measured.measure(), factors, Threads.of(settings, execution));
    Copula copula = factors.copula();
    if (SensitivitySettings.uses(SensitivitySettings.MORRIS, settings)) {
      if (copula != null && copula.strongest() > CORRELATED) {
        execution.warn(
            "The fitted parameters are correlated, by up to %s, and screening varies each by itself. So it tries combinations that the data rule out. Sobol indices allow for the correlations (method)."
                .formatted(Numbers.brief(copula.strongest(), 2)));
      }
      Morris morris = new Morris(study, settings.get(SensitivitySettings.LEVELS), execution);
      IndexTables.writeMorris(factors, morris, rows);
      SampleTables.writeSummary(measured.label(), here, morris.trials(), new double[0], execution);
      SampleTables.writeSamples(factors.names(), morris.trials(), factors.size() + 1, execution);
      return;
    }
    Sobol sobol = new Sobol(study, execution);
    Uncertainty fit = question.model().uncertainty();
    if (copula != null && fit != null) {
      sobol.compareWith(fit, execution);
    }
    IndexTables.writeSobol(factors, sobol, rows);
    SampleTables.writeSummary(measured.label(), here, sobol.trials(), sobol.sample(), execution);
    SampleTables.writeSamples(factors.names(), sobol.trials(), 2, execution);
  }
}
