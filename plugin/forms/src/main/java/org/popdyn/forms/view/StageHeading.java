package org.popdyn.forms.view;

import java.awt.GridLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.popdyn.forms.widget.Plain;
import org.popdyn.forms.widget.PlainTable;

/** A stage's name over its column, in two lines where it can be, so that more columns fit. */
final class StageHeading {
  private StageHeading() {}

  /** The name, broken at the space or after the underscore that is nearest to its middle. */
  static List<String> lines(String stage) {
    int best = 0;
    for (int at = 2; at < stage.length(); at++) {
      boolean nearer = Math.abs(2 * at - stage.length()) < Math.abs(2 * best - stage.length());
      if (nearer && " _".indexOf(stage.charAt(at - 1)) >= 0) {
        best = at;
      }
    }
    return best == 0
        ? List.of(stage)
        : List.of(stage.substring(0, best).stripTrailing(), stage.substring(best));
  }

  static JComponent of(String stage) {
    JLabel style = PlainTable.heading(stage);
    JPanel heading = new JPanel(new GridLayout(2, 1));
    heading.setBackground(style.getBackground());
    heading.setBorder(style.getBorder());
    heading.setToolTipText(style.getToolTipText());
    List<String> lines = lines(stage);
    for (String line : lines.size() == 1 ? List.of(" ", stage) : lines) {
      JLabel label = Plain.label(line);
      label.setForeground(style.getForeground());
      label.setHorizontalAlignment(SwingConstants.RIGHT);
      heading.add(label);
    }
    return heading;
  }
}
