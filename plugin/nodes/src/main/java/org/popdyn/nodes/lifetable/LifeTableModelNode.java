package org.popdyn.nodes.lifetable;

import java.util.List;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Leslie/Usher Builder: a stage model from a table of vital rates or from a life table. */
public final class LifeTableModelNode implements Node {
  private static final Definition DEFINITION =
      new Definition(
              "life-table-model",
              "Leslie/Usher Builder",
              "LifeTableModelNodeFactory",
              List.of(LifeTableSettings.DATA),
              List.of(Port.MODEL),
              LifeTableSettings.all())
          .withTabs(
              new Tab("Density", "density.*|affected|drivers|strength|ceiling|equilibrium.*"),
              new Tab("Columns", ".*-column"));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  /** The parameters are named by cell values. A spec without them would refuse their names. */
  @Override
  public Specs configure(Settings settings, Specs inputs) {
    Crowding.check(settings);
    TableSpec table = inputs.table(LifeTableSettings.DATA);
    if (table != null) {
      RateColumns.of(settings, table);
    }
    return Specs.NONE;
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Table table = execution.table(LifeTableSettings.DATA);
    execution.setModel(Port.MODEL, new Builder(settings, table, execution).build());
  }
}
