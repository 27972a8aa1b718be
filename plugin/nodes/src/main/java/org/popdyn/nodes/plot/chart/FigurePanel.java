package org.popdyn.nodes.plot.chart;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.popdyn.nodes.api.Figure;

/** A figure's view under a bar that says how to use it, with buttons to undo a zoom and to save. */
public final class FigurePanel {
  private static final String HELP = "Point to read values. Drag a box or turn the wheel to zoom.";

  private FigurePanel() {}

  /** Call this on the Swing thread. */
  public static JComponent of(Figure figure) {
    JComponent view = figure.createView();
    if (!(view instanceof SheetView chart)) {
      return view;
    }
    JButton all = new JButton("Show all");
    all.addActionListener(event -> chart.restoreAutoBounds());
    JButton save = new JButton(SheetView.SAVE);
    save.setToolTipText("Save what you see as SVG, or as PNG for print");
    save.addActionListener(event -> chart.doSaveAs());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEADING));
    buttons.add(all);
    buttons.add(save);
    JPanel bar = new JPanel(new BorderLayout(6, 0));
    bar.add(buttons, BorderLayout.LINE_START);
    bar.add(new JLabel(HELP), BorderLayout.CENTER);
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(bar, BorderLayout.PAGE_START);
    panel.add(chart, BorderLayout.CENTER);
    return panel;
  }
}
