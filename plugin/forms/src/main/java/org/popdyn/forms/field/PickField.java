package org.popdyn.forms.field;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.text.JTextComponent;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.PopDynException;
import org.popdyn.forms.editor.Formulas;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.Items;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.SettingType;

/** A typed value, with a list from which its names can be picked. The text alone is the value. */
final class PickField implements Field {
  private final Picks picks;
  private final Supplier<Known> known;
  private final TypedField typed;
  private final JTextComponent box;
  private final JPanel panel = new JPanel(new BorderLayout(4, 0));
  private final PickMenu menu = new PickMenu(this::pick, this::label);

  PickField(SettingType<?> type, Picks picks, String text, Supplier<Known> known, Runnable edited) {
    this.picks = picks;
    this.known = known;
    box =
        picks.use().takesFormulas()
            ? Formulas.box(text, type.hint(), this::words)
            : TypedField.box(type, text);
    typed = new TypedField(box, text, edited);
    JButton open = new JButton("Pick\u2026");
    open.setMargin(new Insets(1, 6, 1, 6));
    open.putClientProperty(JPopupMenu.class, menu);
    open.addActionListener(event -> menu.open(panel, entries()));
    panel.add(box, BorderLayout.CENTER);
    panel.add(open, BorderLayout.EAST);
  }

  private List<Pick> entries() {
    try {
      return picks.list(known.get());
    } catch (PopDynException e) {
      // Another setting is wrong, and the node's own check says which.
      return List.of();
    }
  }

  /** A formula may use any name of the model, though the list has only the usual ones. */
  private List<Pick> words() {
    Known now = known.get();
    List<Pick> more = Picks.join(now.parameters(), now.ofModel(ModelSpec::names, ""));
    return Picks.formula(same -> Picks.join(entries(), more)).list(now);
  }

  private String label(Pick pick) {
    boolean ticked =
        picks.use() == Picks.Use.SEVERAL && items().stream().anyMatch(item -> holds(item, pick));
    return (ticked ? "\u2713 " : "") + pick.name();
  }

  /** Text that is no list yet counts as one item, so that nothing typed is lost. */
  private List<String> items() {
    String text = text().replaceFirst("[,;]\\s*$", "");
    try {
      return Items.split(text);
    } catch (BadInputException e) {
      return List.of(text);
    }
  }

  /** Whether an item is the entry, alone or with a value that was given to it. */
  private static boolean holds(String item, Pick pick) {
    String name = pick.name();
    return item.equals(name)
        || (item.startsWith(name)
            && !name.endsWith("=")
            && item.substring(name.length()).matches("\\s*=[^=]*"));
  }

  private void pick(Pick pick) {
    switch (picks.use()) {
      case ONE, ONE_OR_FORMULA -> box.setText(pick.name());
      case FORMULA -> insert(pick.inFormula());
      case SEVERAL -> {
        List<String> items = new ArrayList<>(items());
        boolean removed = items.removeIf(item -> holds(item, pick));
        String added = pick.name() + pick.tail();
        if (!removed) {
          items.add(added.stripTrailing());
        }
        box.setText(Items.join(items));
        if (removed || !added.stripTrailing().endsWith("=")) {
          return;
        }
      }
    }
    menu.setVisible(false);
    box.requestFocusInWindow();
  }

  /** A name must not run together with its neighbours into another name. */
  private void insert(String name) {
    String before = box.getText().substring(0, box.getSelectionStart());
    String after = box.getText().substring(box.getSelectionEnd());
    box.replaceSelection(
        (before.matches("(?s)|.*[ (]") ? "" : " ")
            + name
            + (after.matches("(?s)|[ ),].*") ? "" : " "));
  }

  @Override
  public JComponent component() {
    return panel;
  }

  /**
   * The rates of a matrix are known only from its content, so the node's own check cannot do this.
   */
  @Override
  public String warning() {
    Known now = known.get();
    ModelSpec model = now.inputs().anyModel();
    if (picks.use() != Picks.Use.SEVERAL
        || text().isBlank()
        || now.model() == null
        || model == null
        || model.parameters().isEmpty()) {
      return "";
    }
    List<String> offered =
        Picks.join(entries(), now.statesAndOutputs()).stream().map(Pick::name).toList();
    return new HashSet<>(offered).containsAll(model.parameters().keySet())
        ? new Offer(offered, "The model has no parameter")
            .warning(items().stream().map(item -> item.replaceFirst("\\s*=[^=]*$", "")).toList())
        : "";
  }

  @Override
  public String text() {
    return typed.text();
  }
}
