package org.popdyn.forms.editor;

import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import org.popdyn.engine.language.Diagnostic;
import org.popdyn.forms.widget.Note;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.Plain;

/** The faults of a text, each with its line and column. A click or Enter goes to one. */
final class FaultList extends JScrollPane {
  private static final int LINES = 4;

  private final JList<Diagnostic> list = new Wrapping();
  private final JLabel allClear = Plain.label("No errors. Ctrl+Space lists the words that fit.");

  FaultList(Consumer<Diagnostic> visit) {
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer((owner, fault, index, selected, focused) -> line(fault, selected));
    list.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            int index = list.locationToIndex(event.getPoint());
            if (index >= 0) {
              visit.accept(list.getModel().getElementAt(index));
            }
          }
        });
    list.registerKeyboardAction(
        event -> list.getSelectedValuesList().forEach(visit),
        KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0),
        WHEN_FOCUSED);
    allClear.setForeground(Palette.QUIET);
    allClear.setFont(allClear.getFont().deriveFont(Font.PLAIN));
    allClear.setVerticalAlignment(SwingConstants.TOP);
    allClear.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    // The height is fixed, so that the text above stays still while errors come and go.
    setPreferredSize(new Dimension(200, LINES * allClear.getPreferredSize().height));
  }

  void list(List<Diagnostic> faults) {
    list.setListData(faults.toArray(Diagnostic[]::new));
    setViewportView(faults.isEmpty() ? allClear : list);
  }

  private Component line(Diagnostic fault, boolean selected) {
    Note line = new Note(fault.message(), Palette.ERROR);
    line.setBorder(allClear.getBorder());
    line.setOpaque(true);
    line.setBackground(selected ? Palette.HEADING : Palette.PAPER);
    if (list.getWidth() > 0) {
      line.wrapAt(list.getWidth());
    }
    return line;
  }

  private static final class Wrapping extends JList<Diagnostic> {
    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
      boolean rewrapped = width != getWidth();
      super.setBounds(x, y, width, height);
      if (rewrapped) {
        // A list measures its rows again only when this property changes.
        setFixedCellHeight(1);
        setFixedCellHeight(-1);
      }
    }
  }
}
