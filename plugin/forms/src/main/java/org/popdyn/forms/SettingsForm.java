package org.popdyn.forms;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.language.ModelTextException;
import org.popdyn.engine.model.Model;
import org.popdyn.forms.field.Field;
import org.popdyn.forms.preview.Preview;
import org.popdyn.forms.preview.Trial;
import org.popdyn.forms.widget.Note;
import org.popdyn.forms.widget.Palette;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.InputData;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.NodeDescription;
import org.popdyn.nodes.cells.RateNode;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * The dialog of any node, made from the settings that it declares. Errors and the node's own
 * complaints show as one types. Use it on the Swing thread only.
 */
public final class SettingsForm extends JPanel {
  private static final Dimension SMALLEST = new Dimension(660, 420);
  private static final Dimension LARGEST = new Dimension(780, 560);
  private static final int WIDTH_BESIDE_PREVIEW = 600;
  private static final int ROOM_FOR_MESSAGES = 50;
  private static final int ROOM_FOR_SCROLL_BAR = 24;

  private final Node node;
  private final NodeDescription description;
  private final FormPages pages;
  private final @Nullable Preview preview;
  private final Note foot = new Note("", Palette.ERROR);
  private List<FormRow> rows = List.of();
  private Settings saved = Settings.DEFAULTS;
  private Settings present = Settings.DEFAULTS;
  private InputData data = InputData.of(Specs.NONE);
  private Specs offered = Specs.NONE;
  private Set<FormRow> troubled = Set.of();
  private boolean refreshing;

  /** A form that shows the node's defaults, with nothing known of its inputs. */
  public SettingsForm(Node node) {
    super(new BorderLayout());
    this.node = node;
    description = NodeDescription.of(node.definition());
    pages = new FormPages(node.definition(), this::refresh);
    preview = Trial.suits(node.definition()) ? new Preview(node, this::edited) : null;
    foot.setName("foot");
    foot.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Palette.RULE),
            BorderFactory.createEmptyBorder(6, 12, 6, 12)));
    add(preview == null ? pages.component() : beside(preview), BorderLayout.CENTER);
    add(foot, BorderLayout.SOUTH);
    addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && isShowing()) {
            SwingUtilities.invokeLater(this::revealTrouble);
          }
        });
    load(Settings.DEFAULTS, Specs.NONE);
  }

  private JComponent beside(Preview shown) {
    JSplitPane split =
        new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, pages.component(), shown.component());
    split.setBorder(BorderFactory.createEmptyBorder());
    split.setDividerLocation(WIDTH_BESIDE_PREVIEW);
    return split;
  }

  /**
   * Whether the node's dialog has a use for the content of its inputs: to preview a model, or to
   * list the rates of a matrix.
   */
  public static boolean usesData(Node node) {
    Definition definition = node.definition();
    return node instanceof RateNode || (Trial.suits(definition) && !definition.inputs().isEmpty());
  }

  /** Whether Escape may close the node's dialog. Where text is completed, it closes that list. */
  public static boolean closesOnEscape(Definition node) {
    return node.settings().stream()
        .noneMatch(
            setting ->
                setting.type() instanceof ModelText
                    || (setting.picks() != null && setting.picks().use().takesFormulas()));
  }

  /** Shows these values, and offers the names that are known of the inputs. */
  public void load(Settings settings, Specs inputs) {
    load(settings, InputData.of(inputs));
  }

  /** The same, with as much of the inputs' content as the host has. */
  public void load(Settings settings, InputData inputs) {
    saved = settings;
    present = settings;
    data = inputs;
    Model model = inputs.model();
    offered =
        model != null && node instanceof RateNode rates
            ? inputs
                .specs()
                .with(Port.MODEL, ModelSpec.of(model).withParameters(rates.parameters(model)))
            : inputs.specs();
    if (preview != null) {
      preview.load(inputs);
    }
    rows = List.of();
    List<FormRow> loaded = new ArrayList<>();
    for (Setting<?> setting : node.definition().settings()) {
      loaded.add(new FormRow(setting, description.help(setting), this::known, this::edited));
    }
    rows = loaded;
    pages.fill(rows);
    for (Setting<?> setting : node.definition().settings()) {
      if (pages.folds(setting)
          && settings.applies(setting)
          && !settings.text(setting).equals(setting.defaultText())) {
        pages.unfold();
      }
    }
    refresh();
  }

  /**
   * Tells the preview of the settings that flow variables replace: each key with the variable's
   * text, or with nothing if that is not known yet.
   */
  public void replace(Map<String, Optional<String>> variables) {
    if (preview != null) {
      preview.replace(variables);
      edited();
    }
  }

  /**
   * Lets go of the inputs' content, which a host would otherwise keep for as long as the dialog.
   */
  public void release() {
    data = InputData.of(data.specs());
    if (preview != null) {
      preview.load(data);
    }
  }

  @Nullable Preview preview() {
    return preview;
  }

  private Known known() {
    return new Known(
        present, offered, data.model(), preview == null ? null : preview.names(), data::values);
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
    if (preview != null) {
      return new Dimension(
          WIDTH_BESIDE_PREVIEW + preview.component().getPreferredSize().width, LARGEST.height);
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
    pages.turnTo(row.setting());
    if (pages.folds(row.setting())) {
      pages.unfold();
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
      present = settings;
      for (FormRow row : rows) {
        row.field().follow(settings);
      }
      if (preview != null) {
        preview.request(rows.stream().anyMatch(FormRow::isInvalid) ? null : settings);
      }
      report(settings);
      arrange(settings);
    } finally {
      refreshing = false;
    }
  }

  private void report(Settings settings) {
    Complaint complaint = rows.stream().anyMatch(FormRow::isInvalid) ? null : complaint(settings);
    boolean shown =
        complaint != null
            && complaint.fault() instanceof ModelTextException
            && rows.stream().anyMatch(row -> row.field().listsFaults());
    for (FormRow row : rows) {
      boolean applies = settings.applies(row.setting());
      if (applies && complaint != null && complaint.key().equals(row.setting().key())) {
        row.report(complaint.problem(), true);
        shown = true;
      } else {
        row.report("", applies);
      }
    }
    boolean previewed = complaint != null && preview != null && preview.fault() != null;
    foot.say(
        complaint == null || shown || previewed
            ? ""
            : String.valueOf(complaint.fault().getMessage()));
  }

  /** That of the node's check, or else what only the run for the preview has found. */
  private @Nullable Complaint complaint(Settings settings) {
    Complaint checked = Complaint.of(node, settings, data.specs());
    PopDynException found = preview == null ? null : preview.fault();
    return checked == null && found != null ? Complaint.of(found) : checked;
  }

  /**
   * A setting that the choices rule out is hidden. One that typed text rules out is only disabled,
   * so that nothing moves under the user's hands. A field with an error always stays in reach.
   */
  private void arrange(Settings settings) {
    Set<FormRow> before = troubled;
    troubled = rows.stream().filter(FormRow::isTroubled).collect(Collectors.toSet());
    if (troubled.stream().anyMatch(row -> pages.folds(row.setting()) && !before.contains(row))) {
      pages.unfold();
    }
    Settings choices = choicesOf(settings);
    boolean anyAdvanced = false;
    for (FormRow row : rows) {
      Setting<?> setting = row.setting();
      boolean enabled = settings.applies(setting) || row.isInvalid();
      boolean relevant = (enabled || choices.applies(setting)) && !isIdle(row);
      anyAdvanced |= relevant && pages.folds(setting);
      row.setState(relevant && (pages.showsAdvanced() || !pages.folds(setting)), enabled);
    }
    pages.refresh(anyAdvanced);
  }

  /**
   * A setting that the inputs give no meaning is hidden. One with a saved value stays, to be
   * cleared.
   */
  private boolean isIdle(FormRow row) {
    Setting<?> setting = row.setting();
    ModelSpec model = data.specs().anyModel();
    boolean unsuited =
        model != null
            && (!setting.suits().test(model)
                || (setting.type() instanceof MemberName && !model.mayHaveSeveral()));
    return saved.text(setting).equals(setting.defaultText())
        && !row.isTroubled()
        && (unsuited || EitherInput.rulesOut(setting.type(), node.definition(), data.specs()));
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
