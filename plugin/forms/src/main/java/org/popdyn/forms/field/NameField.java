package org.popdyn.forms.field;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.text.JTextComponent;
import org.popdyn.forms.widget.Edits;
import org.popdyn.forms.widget.PickList;

/** One name from a list, or none. A saved name that is gone stays chosen, and can be retyped. */
final class NameField implements Field {
  private final Offer offer;
  private final PickList list;

  NameField(Offer offer, String saved, String hint, Runnable edited) {
    this.offer = offer;
    Set<String> items = new LinkedHashSet<>(List.of(""));
    items.addAll(offer.names());
    boolean gone = items.add(saved);
    list = new PickList(List.copyOf(items), hint);
    list.setEditable(gone);
    list.setSelectedItem(saved);
    list.addActionListener(event -> edited.run());
    if (list.getEditor().getEditorComponent() instanceof JTextComponent box) {
      Edits.watch(box, edited);
    }
  }

  @Override
  public JComponent component() {
    return list;
  }

  @Override
  public String text() {
    return String.valueOf(list.isEditable() ? list.getEditor().getItem() : list.getSelectedItem());
  }

  @Override
  public String warning() {
    return text().isEmpty() ? "" : offer.warning(List.of(text()));
  }
}
