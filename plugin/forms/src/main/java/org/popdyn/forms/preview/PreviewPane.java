package org.popdyn.forms.preview;

import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.forms.editor.ModelTextPane;
import org.popdyn.forms.view.MemberView;
import org.popdyn.forms.view.Summary;
import org.popdyn.forms.widget.Note;
import org.popdyn.forms.widget.Page;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.PickList;
import org.popdyn.forms.widget.Plain;

/** Shows the outcome of a preview: the model's text or matrix, and the node's warnings. */
final class PreviewPane extends JPanel {
  private static final String TITLE = "Preview";
  private static final int MOST_CHARACTERS = 50_000;
  private static final int MOST_STAGES = 300;
  private static final Dimension SIZE = new Dimension(560, 300);
  private static final int WARNINGS_HEIGHT = 96;

  private final JLabel title = Plain.label(TITLE);
  private final Note summary = new Note("");
  private final Note notice = new Note("", Palette.QUIET);
  private final Note warnings = new Note("", Palette.WARNING);
  private final JScrollPane warningPane;
  private final JPanel chooser = new JPanel(new BorderLayout());
  private final JPanel body = new JPanel(new BorderLayout());
  private final ModelTextPane text = ModelTextPane.narrow();
  private String chosen = "";
  private String earlier = "";

  PreviewPane() {
    super(new BorderLayout(0, 4));
    setName("preview");
    setBorder(BorderFactory.createEmptyBorder(10, 8, 10, 12));
    setPreferredSize(SIZE);
    setMinimumSize(new Dimension(0, 0));
    title.setFont(title.getFont().deriveFont(Font.BOLD));
    summary.setName("preview.summary");
    notice.setName("preview.notice");
    warnings.setName("preview.warnings");
    text.setName("preview.text");
    Page page = new Page(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder());
    page.add(warnings);
    warningPane = page.inScrollPane();
    warningPane.setPreferredSize(new Dimension(0, WARNINGS_HEIGHT));
    add(stack(title, summary, chooser), BorderLayout.NORTH);
    add(body, BorderLayout.CENTER);
    add(stack(warningPane, notice, new JPanel(null)), BorderLayout.SOUTH);
  }

  private static JPanel stack(JComponent top, JComponent middle, JComponent bottom) {
    JPanel stack = new JPanel(new BorderLayout());
    stack.add(top, BorderLayout.NORTH);
    stack.add(middle, BorderLayout.CENTER);
    stack.add(bottom, BorderLayout.SOUTH);
    return stack;
  }

  /** Empties the pane. The first text to come is compared with that of the given model. */
  void reset(@Nullable Model given) {
    show(Outcome.none(""));
    chosen = "";
    earlier =
        given != null && given.typical() instanceof EquationMember member ? member.text() : "";
  }

  void showBusy() {
    title.setText(TITLE + " (updating\u2026)");
  }

  void show(Outcome outcome) {
    Model model = outcome.model();
    PopDynException fault = outcome.fault();
    title.setText(TITLE);
    summary.setForeground(fault == null ? title.getForeground() : Palette.ERROR);
    if (model != null) {
      summary.say(Summary.of(model));
    } else {
      summary.say(fault == null ? outcome.notice() : "There is no model. " + fault.getMessage());
    }
    notice.say(model == null ? "" : outcome.notice());
    warnings.say(
        outcome.warnings().stream()
            .map(warning -> "Warning: " + warning)
            .collect(Collectors.joining("\n")));
    warningPane.setVisible(!outcome.warnings().isEmpty());
    chooser.removeAll();
    if (model == null) {
      display(new JPanel());
    } else {
      show(model);
    }
  }

  private void show(Model model) {
    List<String> names = model.memberNames();
    Member member = names.contains(chosen) ? model.member(chosen) : model.typical();
    if (names.size() > 1) {
      PickList list = new PickList(names, "");
      list.setName("preview.members");
      list.setSelectedItem(member.name());
      list.addActionListener(
          event -> {
            Member other = model.members().get(list.getSelectedIndex());
            chosen = other.name();
            show(other);
          });
      chooser.add(list);
    }
    show(member);
  }

  private void show(Member member) {
    if (member instanceof EquationMember equations) {
      String all = equations.text();
      boolean cut = all.length() > MOST_CHARACTERS;
      text.showChanges(
          earlier,
          cut
              ? all.substring(0, all.lastIndexOf('\n', MOST_CHARACTERS) + 1)
                  + "# The preview ends here. The Model port will show all of the text."
              : all);
      earlier = all;
      display(text);
    } else if (member.states().size() > MOST_STAGES) {
      display(
          new Note(
              "The matrix has "
                  + member.states().size()
                  + " stages, which is too many for a preview. The Model port will show it."));
    } else {
      List<JTabbedPane> before = tabs();
      display(MemberView.of(member));
      for (JTabbedPane parts : tabs()) {
        before.stream()
            .map(JTabbedPane::getSelectedIndex)
            .filter(index -> index < parts.getTabCount())
            .forEach(parts::setSelectedIndex);
      }
    }
  }

  /**
   * Those of the matrix's parts, so that an edit does not take the user away from the one in view.
   */
  private List<JTabbedPane> tabs() {
    return Stream.of(body.getComponents())
        .flatMap(view -> Stream.of(((Container) view).getComponents()))
        .filter(JTabbedPane.class::isInstance)
        .map(JTabbedPane.class::cast)
        .toList();
  }

  private void display(JComponent view) {
    if (view.getParent() == null) {
      body.removeAll();
      body.add(view);
    }
    revalidate();
    repaint();
  }
}
