package org.popdyn.forms.field;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.sweep.Interval;
import org.popdyn.forms.widget.Edits;
import org.popdyn.forms.widget.HintedBox;
import org.popdyn.forms.widget.Plain;
import org.popdyn.nodes.setting.AxisRange;

/** A name from a list, with the ends, the number and the spacing of its values. */
final class AxisField implements Field {
  private final JPanel panel = new JPanel(new GridBagLayout());
  private final NameField name;
  private final HintedBox from;
  private final HintedBox to;
  private final HintedBox count;
  private final JCheckBox logarithmic = Plain.button(new JCheckBox(), "logarithmic");

  AxisField(Offer offer, Optional<AxisRange.Value> saved, Runnable edited) {
    Optional<Interval> interval = saved.map(AxisRange.Value::interval);
    name =
        new NameField(
            offer,
            interval.map(Interval::name).orElse(""),
            "none",
            () -> {
              enable();
              edited.run();
            });
    from = box(interval.map(each -> Numbers.exact(each.from())).orElse(""), edited);
    to = box(interval.map(each -> Numbers.exact(each.to())).orElse(""), edited);
    count = box(String.valueOf(saved.map(AxisRange.Value::count).orElse(101)), edited);
    logarithmic.setSelected(interval.map(Interval::logarithmic).orElse(false));
    logarithmic.addItemListener(event -> edited.run());
    add(name.component(), 0, 4);
    add(logarithmic, 0, 2);
    List.of(new JLabel("from"), from, new JLabel("to"), to, new JLabel("values"), count)
        .forEach(part -> add(part, 1, 1));
    enable();
  }

  private static HintedBox box(String text, Runnable edited) {
    HintedBox box = new HintedBox(text, "");
    box.setColumns(4);
    box.setMinimumSize(box.getPreferredSize());
    Edits.watch(box, edited);
    return box;
  }

  private void add(JComponent part, int row, int width) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = row;
    place.gridwidth = width;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.weightx = part instanceof HintedBox ? 1 : 0;
    boolean first = panel.getComponentCount() == 0 || panel.getComponentCount() == 2;
    place.insets = new Insets(3 * row, first ? 0 : 5, 0, 0);
    panel.add(part, place);
  }

  private void enable() {
    Stream.of(panel.getComponents())
        .skip(1)
        .forEach(part -> part.setEnabled(!name.text().isEmpty()));
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public String text() {
    if (name.text().isEmpty()) {
      return "";
    }
    if (Stream.of(from, to, count).anyMatch(box -> box.getText().isBlank())) {
      throw new BadInputException("Give both ends of the range, and the number of values.");
    }
    return name.text()
        + "="
        + String.join(":", from.getText(), to.getText(), count.getText())
        + (logarithmic.isSelected() ? ":log" : "");
  }
}
