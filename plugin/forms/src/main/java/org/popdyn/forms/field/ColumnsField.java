package org.popdyn.forms.field;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.popdyn.forms.widget.Note;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.Plain;
import org.popdyn.nodes.setting.Items;

/** Columns to tick. Their order in the list is their order in the value. */
final class ColumnsField implements Field {
  private static final int MOST_ROWS = 7;

  private final Offer offer;
  private final String hint;
  private final Runnable edited;
  private final List<JCheckBox> boxes = new ArrayList<>();
  private final JPanel panel = new JPanel(new BorderLayout(0, 3));
  private final Note count = new Note("", Palette.QUIET);

  ColumnsField(Offer offer, List<String> saved, String hint, Runnable edited) {
    this.offer = offer;
    this.hint = hint;
    this.edited = edited;
    JPanel list = new JPanel();
    list.setLayout(new BoxLayout(list, BoxLayout.Y_AXIS));
    list.setBackground(Palette.PAPER);
    for (String name : inOrder(offer.names(), saved)) {
      JCheckBox box = box(name, saved.contains(name));
      boxes.add(box);
      list.add(withNote(box, offer.notes().getOrDefault(name, "")));
    }
    int rowHeight = box("X", false).getPreferredSize().height;
    int rows = Math.max(2, Math.min(boxes.size(), MOST_ROWS));
    JScrollPane pane = new JScrollPane(list);
    pane.getViewport().setPreferredSize(new Dimension(200, rows * rowHeight));
    pane.getVerticalScrollBar().setUnitIncrement(rowHeight);
    panel.add(pane, BorderLayout.CENTER);
    panel.add(foot(), BorderLayout.SOUTH);
    showCount();
  }

  /** The table's order, except that the saved names keep their order among themselves. */
  private static List<String> inOrder(List<String> offered, List<String> saved) {
    Set<String> names = new LinkedHashSet<>(saved);
    names.removeAll(new HashSet<>(offered));
    names.addAll(offered);
    Iterator<String> next = saved.iterator();
    List<String> ordered = new ArrayList<>();
    names.forEach(name -> ordered.add(saved.contains(name) ? next.next() : name));
    return ordered;
  }

  private JCheckBox box(String name, boolean ticked) {
    JCheckBox box = Plain.button(new JCheckBox(), name);
    box.setSelected(ticked);
    box.setOpaque(false);
    box.setFont(box.getFont().deriveFont(Font.PLAIN));
    box.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    if (!offer.names().contains(name)) {
      box.setForeground(Palette.ERROR);
    }
    box.addActionListener(event -> changed());
    box.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            box.scrollRectToVisible(new Rectangle(1, box.getHeight()));
          }
        });
    return box;
  }

  private static JPanel withNote(JCheckBox box, String text) {
    JLabel note = Plain.label(text);
    note.setFont(box.getFont());
    note.setForeground(Palette.QUIET);
    note.setBorder(box.getBorder());
    JPanel line = new JPanel(new BorderLayout());
    line.setOpaque(false);
    line.add(box, BorderLayout.CENTER);
    line.add(note, BorderLayout.EAST);
    line.setMaximumSize(new Dimension(Integer.MAX_VALUE, line.getPreferredSize().height));
    return line;
  }

  private JPanel foot() {
    JPanel buttons = new JPanel(new GridLayout(1, 0, 4, 0));
    buttons.add(tickButton("All", offer.names()));
    buttons.add(tickButton("None", List.of()));
    JPanel corner = new JPanel(new BorderLayout());
    corner.add(buttons, BorderLayout.NORTH);
    JPanel foot = new JPanel(new BorderLayout(6, 0));
    foot.add(count, BorderLayout.CENTER);
    foot.add(corner, BorderLayout.EAST);
    return foot;
  }

  private JButton tickButton(String label, List<String> names) {
    JButton button = new JButton(label);
    button.setMargin(new Insets(1, 6, 1, 6));
    button.addActionListener(
        event -> {
          boxes.forEach(box -> box.setSelected(names.contains(box.getText())));
          changed();
        });
    return button;
  }

  private void changed() {
    showCount();
    edited.run();
  }

  private void showCount() {
    int ticked = ticked().size();
    count.say(
        ticked == 0 && !hint.isEmpty()
            ? "None ticked: " + hint
            : ticked + " of " + boxes.size() + " ticked");
  }

  private List<String> ticked() {
    return boxes.stream().filter(JCheckBox::isSelected).map(JCheckBox::getText).toList();
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public Shape shape() {
    return Shape.LIST;
  }

  @Override
  public String text() {
    return Items.join(ticked());
  }

  @Override
  public String warning() {
    return offer.warning(ticked());
  }
}
