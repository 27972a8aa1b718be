package org.popdyn.forms;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.language.ModelTextException;
import org.popdyn.forms.field.Field;
import org.popdyn.forms.widget.Note;
import org.popdyn.forms.widget.Palette;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.NodeDescription;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * The dialog of any node, made from the settings that it declares. Errors and the node's own
 * complaints show as one types. Use it on the Swing thread only.
 */
public final class SettingsForm extends JPanel {
  private static final Dimension SMALLEST = new Dimension(660, 420);
  private static final Dimension LARGEST = new Dimension(780, 640);
  private static final int ROOM_FOR_MESSAGES = 50;
  private static final int ROOM_FOR_SCROLL_BAR = 24;

  private final Node node;
  private final NodeDescription description;
  private final FormPage page = new FormPage(this::refresh);
  private final Note foot = new Note("", Palette.ERROR);
  private List<FormRow> rows = List.of();
  private Settings saved = Settings.DEFAULTS;
  private Specs inputs = Specs.NONE;
  private Set<FormRow> troubled = Set.of();
  private boolean refreshing;

  /** A form that shows the node's defaults, with nothing known of its inputs. */
  public SettingsForm(Node node) {
    super(new BorderLayout());
    this.node = node;
    description = NodeDescription.of(node.definition());
    foot.setName("foot");
    foot.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Palette.RULE),
            BorderFactory.createEmptyBorder(6, 12, 6, 12)));
    add(page.inScrollPane(), BorderLayout.CENTER);
    add(foot, BorderLayout.SOUTH);
    addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && isShowing()) {
            SwingUtilities.invokeLater(this::revealTrouble);
          }
        });
    load(Settings.DEFAULTS, Specs.NONE);
  }

  /** Shows these values, and offers the names that are known of the inputs. */
  public void load(Settings settings, Specs inputs) {
    saved = settings;
    this.inputs = inputs;
    rows = List.of();
    List<FormRow> loaded = new ArrayList<>();
    for (Setting<?> setting : node.definition().settings()) {
      loaded.add(new FormRow(setting, description.help(setting), settings, inputs, this::edited));
    }
    rows = loaded;
    page.fill(rows);
    for (Setting<?> setting : node.definition().settings()) {
      if (setting.advanced()
          && settings.applies(setting)
          && !settings.text(setting).equals(setting.defaultText())) {
        page.unfold();
      }
    }
    refresh();
  }

  /**
   * The values in the form. What the node itself complains of does not stand in the way, so that
   * unfinished work can be kept.
   *
   * @throws BadSettingException for the first field whose text is no valid value
   */
  public Settings save() {
    rows.forEach(row -> row.field().commit());
    Settings settings = Settings.DEFAULTS;
    for (FormRow row : rows) {
      if (row.isInvalid()) {
        reveal(row);
      }
      settings = row.save(settings);
    }
    return settings;
  }

  @Override
  public Dimension getPreferredSize() {
    if (isPreferredSizeSet()) {
      return super.getPreferredSize();
    }
    if (rows.stream().anyMatch(row -> row.field().shape() == Field.Shape.PAGE)) {
      return new Dimension(LARGEST);
    }
    Dimension wanted = super.getPreferredSize();
    return new Dimension(
        Math.max(SMALLEST.width, Math.min(wanted.width + ROOM_FOR_SCROLL_BAR, LARGEST.width)),
        Math.max(SMALLEST.height, Math.min(wanted.height + ROOM_FOR_MESSAGES, LARGEST.height)));
  }

  /** A long form must not open with its only message below the edge. */
  private void revealTrouble() {
    rows.stream().filter(FormRow::isTroubled).findFirst().ifPresent(this::reveal);
  }

  private void reveal(FormRow row) {
    if (row.setting().advanced()) {
      page.unfold();
      refresh();
    }
    validate();
    row.visit();
  }

  private void edited() {
    // Fields also report what they do while they are being made, or made to follow the others.
    if (!rows.isEmpty() && !refreshing) {
      refresh();
    }
  }

  private void refresh() {
    refreshing = true;
    try {
      Settings settings = Settings.DEFAULTS;
      for (FormRow row : rows) {
        settings = row.read(settings);
      }
      for (FormRow row : rows) {
        row.field().follow(settings);
      }
      report(settings);
      arrange(settings);
    } finally {
      refreshing = false;
    }
  }

  private void report(Settings settings) {
    RuntimeException complaint =
        rows.stream().anyMatch(FormRow::isInvalid) ? null : complaint(settings);
    boolean shown =
        complaint instanceof ModelTextException
            && rows.stream().anyMatch(row -> row.field().listsFaults());
    for (FormRow row : rows) {
      boolean applies = settings.applies(row.setting());
      if (applies
          && complaint instanceof BadSettingException bad
          && bad.key().equals(row.setting().key())) {
        row.report(bad.problem(), true);
        shown = true;
      } else {
        row.report("", applies);
      }
    }
    foot.say(complaint == null || shown ? "" : String.valueOf(complaint.getMessage()));
  }

  private @Nullable RuntimeException complaint(Settings settings) {
    try {
      node.configure(settings, inputs);
      return null;
    } catch (PopDynException e) {
      return e;
    } catch (RuntimeException e) {
      // A fault of ours must not lock the user out of the dialog, with work unsaved in it.
      return new IllegalStateException("The settings could not be checked: " + e, e);
    }
  }

  /**
   * A setting that the choices rule out is hidden. One that typed text rules out is only disabled,
   * so that nothing moves under the user's hands. A field with an error always stays in reach.
   */
  private void arrange(Settings settings) {
    Set<FormRow> before = troubled;
    troubled = rows.stream().filter(FormRow::isTroubled).collect(Collectors.toSet());
    if (troubled.stream().anyMatch(row -> row.setting().advanced() && !before.contains(row))) {
      page.unfold();
    }
    Settings choices = choicesOf(settings);
    boolean anyAdvanced = false;
    for (FormRow row : rows) {
      Setting<?> setting = row.setting();
      boolean enabled = settings.applies(setting) || row.isInvalid();
      boolean relevant = (enabled || choices.applies(setting)) && !isIdle(row);
      anyAdvanced |= relevant && setting.advanced();
      row.setState(relevant && (page.showsAdvanced() || !setting.advanced()), enabled);
    }
    page.refresh(anyAdvanced);
  }

  /** A value that was saved for the other input stays in sight, so that it can be cleared. */
  private boolean isIdle(FormRow row) {
    Setting<?> setting = row.setting();
    return saved.text(setting).equals(setting.defaultText())
        && EitherInput.rulesOut(setting.type(), node.definition(), inputs);
  }

  private Settings choicesOf(Settings settings) {
    Settings choices = Settings.DEFAULTS;
    for (Setting<?> setting : node.definition().settings()) {
      if (setting.type() instanceof Choice || setting.type() instanceof Flag) {
        choices = choices.withText(setting, settings.text(setting));
      }
    }
    return choices;
  }
}
