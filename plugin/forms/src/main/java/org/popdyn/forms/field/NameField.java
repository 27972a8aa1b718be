package org.popdyn.forms.field;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JComponent;
import org.popdyn.forms.widget.PickList;

/** One name from a list, or none. A saved name that is gone stays chosen. */
final class NameField implements Field {
  private final Offer offer;
  private final PickList list;

  NameField(Offer offer, String saved, String hint, Runnable edited) {
    this.offer = offer;
    Set<String> items = new LinkedHashSet<>(List.of(""));
    items.addAll(offer.names());
    items.add(saved);
    list = new PickList(List.copyOf(items), hint, offer.notes());
    list.setSelectedItem(saved);
    list.addActionListener(event -> edited.run());
  }

  @Override
  public JComponent component() {
    return list;
  }

  @Override
  public String text() {
    return String.valueOf(list.getSelectedItem());
  }

  @Override
  public String warning() {
    return text().isEmpty() ? "" : offer.warning(List.of(text()));
  }
}
