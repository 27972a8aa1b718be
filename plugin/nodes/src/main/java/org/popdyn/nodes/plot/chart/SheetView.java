package org.popdyn.nodes.plot.chart;

import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.Plot;

/** What all views share. Dragging or the wheel zooms, and a double click shows all again. */
abstract class SheetView extends ChartPanel {
  SheetView(Plot sheet, Dimension preferred, Dimension least) {
    super(
        Theme.chart(sheet),
        /* properties= */ false,
        /* save= */ false,
        /* print= */ true,
        /* zoom= */ true,
        /* tooltips= */ true);
    setPreferredSize(preferred);
    // Outside these bounds JFreeChart stretches the picture, text and all.
    setMinimumDrawWidth(Math.min(preferred.width, least.width));
    setMinimumDrawHeight(Math.min(preferred.height, least.height));
    setMaximumDrawWidth(Integer.MAX_VALUE);
    setMaximumDrawHeight(Integer.MAX_VALUE);
    setMouseWheelEnabled(true);
    setInitialDelay(0);
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              restoreAutoBounds();
            }
          }
        });
  }

  /** A line of a tool tip, in which the user's text stays text. */
  static String line(String name, String value) {
    return escaped(name) + ": " + escaped(value);
  }

  private static String escaped(String text) {
    return Caption.printable(text).replace("&", "&amp;").replace("<", "&lt;");
  }
}
