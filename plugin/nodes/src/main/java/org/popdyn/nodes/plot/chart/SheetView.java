package org.popdyn.nodes.plot.chart;

import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JMenuItem;
import org.jfree.chart.ChartPanel;
import org.jspecify.annotations.Nullable;

/** What all views share. Dragging or the wheel zooms, and a double click shows all again. */
abstract class SheetView extends ChartPanel {
  static final String SAVE = "Save as…";

  private final ZoomSheet shown;

  /** Kept for its folder and its size. */
  private @Nullable SaveDialog saving;

  SheetView(ZoomSheet sheet, Dimension preferred, Dimension least) {
    super(
        Theme.chart(sheet),
        /* properties= */ false,
        /* save= */ false,
        /* print= */ true,
        /* zoom= */ true,
        /* tooltips= */ true);
    shown = sheet;
    JMenuItem save = new JMenuItem(SAVE);
    save.addActionListener(event -> doSaveAs());
    getPopupMenu().insert(save, 0);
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

  @Override
  public void doSaveAs() {
    if (saving == null) {
      saving = new SaveDialog(shown);
    }
    saving.show(this);
  }

  /** A line of a tool tip, in which the user's text stays text. */
  static String line(String name, String value) {
    return escaped(name) + ": " + escaped(value);
  }

  private static String escaped(String text) {
    return Caption.printable(text).replace("&", "&amp;").replace("<", "&lt;");
  }
}
