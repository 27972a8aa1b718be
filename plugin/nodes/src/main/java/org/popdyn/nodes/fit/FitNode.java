package org.popdyn.nodes.fit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.fit.Fit;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.data.Unknown;
import org.popdyn.engine.fit.track.Starts;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.cells.RateNode;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.solve.IdleSeries;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Fit to Data: estimates parameters, delays and starting values from observations. */
public final class FitNode implements RateNode {
  private static final Definition DEFINITION =
      new Definition(
              "fit",
              "Fit to Data",
              "FitNodeFactory",
              List.of(Port.MODEL, FitSettings.DATA),
              List.of(
                  FitTables.ESTIMATES,
                  FitTables.SUMMARY,
                  FitTables.RESIDUALS,
                  FitTables.PREDICTION,
                  FitTables.CORRELATIONS,
                  Port.MODEL),
              FitSettings.ALL)
          .withTabs(
              new Tab(
                  "Errors",
                  "likelihood|scale|offset|weight-column|own-scatter|intervals|replicates|confidence"),
              new Tab("Groups", "group-column|separate|known|model-group"),
              new Tab("Bounds and search", "lower|upper|starts|iterations|seed|tolerance|threads"),
              Tab.MODEL);

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    FitSettings.checkSpan(settings);
    ModelSpec given = inputs.model(Port.MODEL);
    ModelSpec model = given == null ? null : check(settings, given);
    TableSpec table = inputs.table(FitSettings.DATA);
    if (model == null || model.states() == null || table == null) {
      return Specs.NONE;
    }
    DataColumns columns = columns(settings, table, model);
    Specs tables = new FitTables(settings, columns, model.clock()).specs();
    ModelSpec fitted = Unknowns.foretellFitted(settings, model, columns.fitted(settings));
    return fitted == null ? tables : tables.with(Port.MODEL, fitted);
  }

  /** Checks the settings, and gives what is known of the model to fit. */
  private static @Nullable ModelSpec check(Settings settings, ModelSpec given) {
    Subject.checkMember(settings, given);
    Unknowns.check(settings, given);
    ModelSpec model = Unknowns.foretell(settings, given);
    if (model != null) {
      Overrides.check(settings, model);
    }
    return model;
  }

  private static DataColumns columns(Settings settings, TableSpec table, ModelSpec model) {
    return DataColumns.find(
        settings,
        table,
        requireNonNull(FitSettings.observable(model)),
        model.parameters().keySet());
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model given = execution.model(Port.MODEL);
    check(settings, ModelSpec.of(given));
    Model model = Unknowns.model(settings, execution);
    ModelSpec spec = ModelSpec.of(model);
    Table table = execution.table(FitSettings.DATA);
    DataColumns columns = columns(settings, table.spec(), spec);
    Plan read =
        new Plan(
            columns.names(),
            DataTable.read(
                settings,
                Respelled.grouped(
                    table, List.of(columns.group()), List.of(columns.time()), execution),
                columns,
                spec,
                execution),
            Unknowns.of(settings),
            FitSettings.errors(settings),
            FitSettings.isOneStep(settings),
            FitSettings.isFromData(settings),
            FitSettings.tolerance(settings, model.kind()));
    EquationMember text = (EquationMember) model.typical();
    TimeAxis axis = TimeAxis.of(settings, text.equations(), read);
    Plan placed = read.with(axis.place(settings, text, read, execution));
    Plan plan =
        FitSettings.estimatesStart(settings) ? Starts.estimated(text.equations(), placed) : placed;
    int group = groupOfModel(settings, plan);
    IdleSeries.warn(
        model,
        axis.origin(),
        plan.groups().stream().mapToDouble(Group::lastTime).max().orElseThrow(),
        execution);
    Fit fit = new Fit(model, plan, FitSettings.method(settings, execution), execution);
    new FitTables(settings, columns, model.clock()).write(fit, axis, execution);
    execution.setModel(
        Port.MODEL,
        execution.wants(Port.MODEL) ? fitted(settings, fit, plan, group, execution) : model);
    execution.publish("sse", fit.summary().sse());
    execution.publish("aic", fit.summary().aic());
    execution.publish("converged", fit.converged() ? 1 : 0);
  }

  private static int groupOfModel(Settings settings, Plan plan) {
    String chosen = settings.get(FitSettings.MODEL_GROUP);
    List<String> names = plan.groups().stream().map(Group::name).toList();
    if (!chosen.isEmpty() && !names.contains(chosen)) {
      throw new BadSettingException(
          FitSettings.MODEL_GROUP,
          "The data have no group "
              + Names.quote(chosen)
              + "."
              + (names.contains("")
                  ? " They are not divided into groups."
                  : Names.suggest(chosen, names)));
    }
    return chosen.isEmpty() ? 0 : names.indexOf(chosen);
  }

  private static Model fitted(Settings settings, Fit fit, Plan plan, int group, Monitor monitor) {
    Fit.Beginning beginning = FitSettings.beginning(settings);
    boolean differ =
        plan.oneStep()
            || plan.fromData()
            || beginning != Fit.Beginning.AS_FITTED
            || plan.unknowns().stream().anyMatch(Unknown::separate)
            || plan.groups().stream().map(Group::known).distinct().count() > 1;
    if (differ && plan.groups().size() > 1 && settings.get(FitSettings.MODEL_GROUP).isEmpty()) {
      monitor.warn(
          "The fitted model is that of the first group, "
              + Names.quote(plan.groups().get(0).name())
              + ". Choose one in "
              + FitSettings.named(FitSettings.MODEL_GROUP)
              + ".");
    }
    return fit.model(group, beginning, monitor);
  }
}
