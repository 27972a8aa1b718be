package org.popdyn.forms;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.popdyn.forms.field.Field;
import org.popdyn.forms.field.Fields;
import org.popdyn.forms.widget.Note;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.Plain;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** One setting in a form: its label, its field, and what is wrong with it. */
final class FormRow {
  private final Setting<?> setting;
  private final Field field;
  private final JLabel label;
  private final Note message = new Note("");
  private final JPanel body = new JPanel(new BorderLayout());
  private String lastValid;
  private String error = "";
  private String trouble = "";

  FormRow(Setting<?> setting, String help, Supplier<Known> known, Runnable edited) {
    this.setting = setting;
    lastValid = known.get().settings().text(setting);
    field = Fields.of(setting, known, edited);
    label = Plain.label(field.labelsItself() ? "" : setting.label());
    label.setLabelFor(field.component());
    label.setToolTipText(Plain.help(help));
    field.component().setName(setting.key());
    message.setName(setting.key() + ".message");
    if (field.shape() != Field.Shape.PAGE) {
      forEachPart(field.component(), part -> part.setToolTipText(label.getToolTipText()));
    }
    if (field.shape() == Field.Shape.LINE) {
      FocusAdapter follower =
          new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
              if (event.getCause() != FocusEvent.Cause.ACTIVATION) {
                scrollIntoView();
              }
            }
          };
      forEachPart(field.component(), part -> part.addFocusListener(follower));
    }
    body.add(field.component(), BorderLayout.CENTER);
    body.add(message, BorderLayout.SOUTH);
  }

  Setting<?> setting() {
    return setting;
  }

  Field field() {
    return field;
  }

  JLabel label() {
    return label;
  }

  /** The field with its message under it. */
  JComponent body() {
    return body;
  }

  /**
   * The settings with this field's value.
   *
   * @throws BadSettingException if the field holds no valid value
   */
  Settings save(Settings settings) {
    return settings.withText(setting, BadSettingException.blame(setting, field::text));
  }

  /** As {@link #save}, but an error is noted and the last valid value stands in. */
  Settings read(Settings settings) {
    try {
      Settings changed = save(settings);
      lastValid = changed.text(setting);
      error = "";
      return changed;
    } catch (BadSettingException e) {
      error = e.problem();
      return settings.withText(setting, lastValid);
    }
  }

  /** Whether the row is in sight on its page, and holds another value than the default. */
  boolean isChanged() {
    return body.isVisible() && !lastValid.equals(setting.defaultText());
  }

  boolean isVisible() {
    return body.isVisible();
  }

  boolean isInvalid() {
    return !error.isEmpty();
  }

  boolean isTroubled() {
    return !trouble.isEmpty();
  }

  /** Shows the gravest of the field's error, the node's complaint, a warning and advice. */
  void report(String complaint, boolean applies) {
    if (isInvalid()) {
      trouble = error;
    } else if (!applies || field.listsFaults()) {
      trouble = "";
    } else {
      trouble = complaint.isEmpty() ? field.warning() : complaint;
    }
    message.setForeground(isTroubled() ? Palette.ERROR : Palette.QUIET);
    message.say(isTroubled() ? trouble : field.advice());
  }

  /** Brings the row into sight with the focus, which would otherwise scroll the form back. */
  void visit() {
    scrollIntoView();
    body.transferFocus();
  }

  private void scrollIntoView() {
    body.scrollRectToVisible(new Rectangle(body.getSize()));
  }

  void setState(boolean visible, boolean enabled) {
    label.setVisible(visible);
    body.setVisible(visible);
    if (label.isEnabled() != enabled) {
      label.setEnabled(enabled);
      forEachPart(field.component(), part -> part.setEnabled(enabled));
    }
  }

  private static void forEachPart(JComponent whole, Consumer<JComponent> action) {
    action.accept(whole);
    for (Component child : whole.getComponents()) {
      if (child instanceof JComponent part) {
        forEachPart(part, action);
      }
    }
  }
}
