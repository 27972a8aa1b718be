package org.popdyn.nodes.plot.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.swing.JComponent;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.PlotReader;
import org.popdyn.nodes.plot.content.PlotWriter;

/** A plot as a figure. Each image and view has a chart of its own, so zooming changes no other. */
public record ChartFigure(Plot plot) implements Figure {
  public static Figure restore(InputStream saved) throws IOException {
    return new ChartFigure(PlotReader.read(saved));
  }

  @Override
  public void writePng(OutputStream out) throws IOException {
    Fonts.require();
    new Sheet(plot).writePng(out);
  }

  @Override
  public void writeSvg(OutputStream out) throws IOException {
    Fonts.require();
    new Sheet(plot).writeSvg(out);
  }

  /** The size in the image of the type that had to shrink most, as a share of the usual. */
  public double typeShare() {
    Fonts.require();
    return new Sheet(plot).typeShare();
  }

  @Override
  public JComponent createView() {
    return PlotView.of(plot);
  }

  @Override
  public void save(OutputStream out) throws IOException {
    PlotWriter.write(plot, out);
  }
}
