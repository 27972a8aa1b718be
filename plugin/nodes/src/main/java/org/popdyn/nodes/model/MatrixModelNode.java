package org.popdyn.nodes.model;

import java.util.List;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.matrixtable.MatrixSettings;
import org.popdyn.nodes.matrixtable.MatrixTable;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Matrix Model: one projection matrix, or many, from a table. */
public final class MatrixModelNode implements Node {
  private static final Definition DEFINITION =
      new Definition(
              "matrix-model",
              "Matrix Model",
              "MatrixModelNodeFactory",
              List.of(MatrixSettings.DATA),
              List.of(Port.MODEL),
              MatrixSettings.ALL)
          .withTabs(new Tab("Columns", ".*-column"));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    TableSpec table = inputs.table(MatrixSettings.DATA);
    return Specs.NONE.with(
        Port.MODEL,
        table == null
            ? MatrixTable.unknownSpec(settings)
            : new MatrixTable(settings, table).spec());
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Table table = execution.table(MatrixSettings.DATA);
    execution.setModel(Port.MODEL, new MatrixTable(settings, table.spec()).read(table, execution));
  }
}
