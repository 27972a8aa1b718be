package org.popdyn.nodes.plot.chart;

import java.awt.Dimension;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The interactive view of a graph or a heat map. */
final class DiagramView extends SheetView {
  private static final Dimension SMALL_SCREEN = new Dimension(1100, 720);

  private final DiagramSheet sheet;

  private DiagramView(DiagramSheet sheet, Dimension preferred) {
    super(sheet, preferred, new Dimension());
    this.sheet = sheet;
  }

  static JComponent of(DiagramSheet sheet) {
    double scale =
        Math.min(
            1,
            Math.min(
                SMALL_SCREEN.getWidth() / sheet.width(),
                SMALL_SCREEN.getHeight() / sheet.height()));
    return new DiagramView(
        sheet, new Dimension((int) (scale * sheet.width()), (int) (scale * sheet.height())));
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    return sheet.tip(translateScreenToJava2D(event.getPoint()));
  }
}
