package org.popdyn.forms.field;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import org.popdyn.forms.widget.NotedCell;
import org.popdyn.forms.widget.Plain;
import org.popdyn.nodes.setting.Pick;

/** The list that drops from a typed field. It stays open while several entries are picked. */
final class PickMenu extends JPopupMenu {
  private static final int MOST_ROWS = 12;
  private static final String NOTHING =
      "Nothing to list yet. Connect and execute the nodes before this one.";

  private final JList<Pick> list = new JList<>();
  private final JScrollPane pane = new JScrollPane(list);
  private final Consumer<Pick> picked;

  /** A menu that shows each entry by the label that it has at that moment. */
  PickMenu(Consumer<Pick> picked, Function<Pick, String> label) {
    this.picked = picked;
    setLayout(new BorderLayout());
    list.setFont(list.getFont().deriveFont(Font.PLAIN));
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer(new NotedCell<>(label, Pick::note));
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseReleased(MouseEvent event) {
            if (list.getVisibleRect().contains(event.getPoint())) {
              pick();
            }
          }
        });
    for (String key : List.of("ENTER", "SPACE")) {
      list.registerKeyboardAction(event -> pick(), KeyStroke.getKeyStroke(key), WHEN_FOCUSED);
    }
    pane.setBorder(BorderFactory.createEmptyBorder());
  }

  /** Drops the list under a field, as wide as that is. */
  void open(JComponent field, List<Pick> picks) {
    removeAll();
    list.setListData(picks.toArray(Pick[]::new));
    list.setVisibleRowCount(Math.min(picks.size(), MOST_ROWS));
    pane.setPreferredSize(null);
    Dimension wanted = pane.getPreferredSize();
    int width = Math.max(field.getWidth(), Math.min(wanted.width + 20, 2 * field.getWidth()));
    pane.setPreferredSize(new Dimension(width, wanted.height));
    JLabel nothing = Plain.label(NOTHING);
    nothing.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    add(picks.isEmpty() ? nothing : pane);
    if (field.isShowing()) {
      show(field, 0, field.getHeight());
      list.requestFocusInWindow();
    }
  }

  private void pick() {
    list.getSelectedValuesList().forEach(picked);
    list.repaint();
  }
}
