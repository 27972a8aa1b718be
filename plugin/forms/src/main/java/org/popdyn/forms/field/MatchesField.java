package org.popdyn.forms.field;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.popdyn.forms.widget.Page;
import org.popdyn.forms.widget.Plain;
import org.popdyn.nodes.setting.ColumnMatches;

/** A list of columns to pick from, for each of a few names. */
final class MatchesField implements Field {
  private static final int MOST_NAMES = 200;
  private static final int MOST_ROWS = 5;

  private final ColumnMatches type;
  private final JPanel panel = new JPanel(new GridBagLayout());
  private final JComponent component;
  private final Map<String, NameField> fields = new LinkedHashMap<>();

  MatchesField(ColumnMatches type, List<String> names, Offer offer, String saved, Runnable edited) {
    this.type = type;
    Map<String, String> chosen = type.parse(saved);
    GridBagConstraints place = new GridBagConstraints();
    place.fill = GridBagConstraints.HORIZONTAL;
    for (String name : names) {
      String key = chosen.containsKey(ColumnMatches.ONLY) ? ColumnMatches.ONLY : name;
      NameField field = new NameField(offer, chosen.getOrDefault(key, ""), type.hint(), edited);
      field.component().setName("column of " + name);
      place.gridy = fields.size();
      place.insets = new Insets(fields.isEmpty() ? 0 : 4, 0, 0, 8);
      place.weightx = 0;
      panel.add(Plain.label(name), place);
      place.insets = new Insets(place.insets.top, 0, 0, 0);
      place.weightx = 1;
      panel.add(field.component(), place);
      fields.put(key, field);
    }
    component = names.size() > MOST_ROWS ? scrolling(panel, names.size()) : panel;
  }

  private static JComponent scrolling(JPanel rows, int count) {
    Page page = new Page(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    page.add(rows, BorderLayout.NORTH);
    JScrollPane pane = new JScrollPane(page);
    pane.getViewport()
        .setPreferredSize(new Dimension(200, rows.getPreferredSize().height * MOST_ROWS / count));
    return pane;
  }

  @Override
  public Shape shape() {
    return fields.size() > MOST_ROWS ? Shape.LIST : Shape.LINE;
  }

  /** Whether the lists can show a saved value without losing any of it. */
  static boolean fits(Map<String, String> chosen, List<String> names) {
    return !names.isEmpty()
        && names.size() <= MOST_NAMES
        && (chosen.containsKey(ColumnMatches.ONLY)
            ? names.size() == 1
            : names.containsAll(chosen.keySet()));
  }

  @Override
  public JComponent component() {
    return component;
  }

  @Override
  public String text() {
    Map<String, String> chosen = new LinkedHashMap<>();
    fields.forEach((name, field) -> chosen.put(name, field.text()));
    chosen.values().removeIf(String::isEmpty);
    return type.format(chosen);
  }
}
