package org.popdyn.nodes.plot.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.swing.JComponent;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.plot.content.Diagram;
import org.popdyn.nodes.plot.content.SavedDiagram;

/** A life-cycle graph or a heat map as a figure. */
public record DiagramFigure(Diagram diagram) implements Figure {
  public static Figure restore(InputStream saved) throws IOException {
    return new DiagramFigure(SavedDiagram.read(saved));
  }

  @Override
  public void writePng(OutputStream out) throws IOException {
    DiagramSheet.of(diagram).writePng(out);
  }

  @Override
  public void writeSvg(OutputStream out) throws IOException {
    DiagramSheet.of(diagram).writeSvg(out);
  }

  /** The size of the type in the image, as a share of that which its size on paper asks for. */
  public double typeShare() {
    return DiagramSheet.of(diagram).typeShare();
  }

  @Override
  public JComponent createView() {
    return DiagramView.of(DiagramSheet.of(diagram));
  }

  @Override
  public void save(OutputStream out) throws IOException {
    SavedDiagram.write(diagram, out);
  }
}
