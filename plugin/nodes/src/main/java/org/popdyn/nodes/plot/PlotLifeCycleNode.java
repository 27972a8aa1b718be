package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.LifeCycleSettings.DATA;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.PlotNode;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.plot.chart.DiagramFigure;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/** Draws a matrix as its life-cycle graph or as a heat map. */
public final class PlotLifeCycleNode implements PlotNode {
  private static final Definition DEFINITION =
      new Definition(
              "plot-life-cycle",
              "Life Cycle Plot",
              "PlotLifeCycleNodeFactory",
              List.of(Port.OPTIONAL_MODEL, DATA),
              List.of(Port.IMAGE),
              LifeCycleSettings.ALL)
          .withTabs(Tab.LOOK);

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  /** An input that is unknown may yet be connected, so only a run can find that none is. */
  @Override
  public Specs configure(Settings settings, Specs inputs) {
    Picture.check(settings);
    ModelSpec model = inputs.model(Port.OPTIONAL_MODEL);
    TableSpec table = inputs.table(DATA);
    refuseBoth(model != null && table != null);
    if (model != null) {
      ModelValues.check(settings, model);
    } else if (table != null) {
      CellColumns.select(settings, table);
    }
    return Specs.NONE;
  }

  @Override
  public void run(Settings settings, Execution execution) {
    boolean model = execution.has(Port.OPTIONAL_MODEL);
    refuseBoth(model && execution.has(DATA));
    if (!model && !execution.has(DATA)) {
      throw new BadInputException(
          "There is nothing to draw. Give a model, or as data a table with a row for each cell.");
    }
    for (Setting<?> idle : model ? LifeCycleSettings.OF_TABLE : LifeCycleSettings.OF_MODEL) {
      if (!settings.text(idle).isEmpty()) {
        execution.warn(
            "'" + idle.label() + "' has no effect without a " + (model ? "table." : "model."));
      }
    }
    MatrixValues matrix =
        model
            ? ModelValues.read(settings, execution.model(Port.OPTIONAL_MODEL), execution)
            : TableValues.read(settings, execution.table(DATA), execution);
    Picture.show(new MatrixPicture(matrix, settings, execution).diagram(), settings, execution);
  }

  @Override
  public Figure restore(InputStream saved) throws IOException {
    return DiagramFigure.restore(saved);
  }

  private static void refuseBoth(boolean both) {
    if (both) {
      throw new BadInputException("Give either a model or a table of cells, not both.");
    }
  }
}
