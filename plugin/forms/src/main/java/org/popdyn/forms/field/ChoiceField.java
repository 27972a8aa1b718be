package org.popdyn.forms.field;

import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.popdyn.forms.widget.PickList;
import org.popdyn.nodes.setting.Choice;

/** A fixed list of options, shown by their labels. */
final class ChoiceField implements Field {
  private final List<String> keys;
  private final JComboBox<String> list;

  ChoiceField(Choice choice, String key, Runnable edited) {
    keys = choice.keys();
    list = new PickList(choice.options().stream().map(Choice.Option::label).toList(), "");
    list.setSelectedIndex(keys.indexOf(key));
    list.addActionListener(event -> edited.run());
  }

  @Override
  public JComponent component() {
    return list;
  }

  @Override
  public String text() {
    return keys.get(list.getSelectedIndex());
  }
}
