package org.popdyn.forms.field;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.popdyn.forms.widget.Plain;
import org.popdyn.nodes.setting.ColumnMatches;

/** A list of columns to pick from, for each of a few names. */
final class MatchesField implements Field {
  private static final int MOST_NAMES = 12;

  private final ColumnMatches type;
  private final JPanel panel = new JPanel(new GridBagLayout());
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
    return panel;
  }

  @Override
  public String text() {
    Map<String, String> chosen = new LinkedHashMap<>();
    fields.forEach((name, field) -> chosen.put(name, field.text()));
    chosen.values().removeIf(String::isEmpty);
    return type.format(chosen);
  }
}
