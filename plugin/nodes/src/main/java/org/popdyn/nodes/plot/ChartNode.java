package org.popdyn.nodes.plot;

import java.io.IOException;
import java.io.InputStream;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.PlotNode;
import org.popdyn.nodes.plot.chart.ChartFigure;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;

/** A node that draws panels with axes. It has only to check its inputs and to make its plot. */
abstract class ChartNode implements PlotNode {
  private final Definition definition;

  ChartNode(Definition definition) {
    this.definition = definition;
  }

  /** Refuses what cannot be drawn, as far as the inputs are known. */
  abstract void check(Settings settings, Specs inputs);

  /** The plot, before the settings that all plots share are applied. */
  abstract Plot plot(Settings settings, Execution execution);

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    Picture.check(settings);
    check(settings, inputs);
    return Specs.NONE;
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Picture.show(plot(settings, execution), settings, execution);
  }

  @Override
  public Figure restore(InputStream saved) throws IOException {
    return ChartFigure.restore(saved);
  }
}
