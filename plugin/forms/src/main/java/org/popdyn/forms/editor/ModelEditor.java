package org.popdyn.forms.editor;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.popdyn.engine.language.Diagnostic;
import org.popdyn.engine.language.Span;
import org.popdyn.forms.widget.Edits;
import org.popdyn.forms.widget.Note;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.Plain;
import org.popdyn.nodes.setting.ModelText;

/** The editor of model text. It marks and lists faults as one types, and offers templates. */
public final class ModelEditor extends JPanel {
  /** Longer text is checked when the typing pauses, rather than at every key. */
  private static final int CHECKED_AT_ONCE = 20_000;

  private static final int PAUSE_MILLIS = 400;
  private static final int MOST_FAULTS = 100;

  private final ModelText type;
  private final Runnable edited;
  private final RSyntaxTextArea area;
  private final FaultList faultList = new FaultList(this::visit);
  private final List<Object> underlines = new ArrayList<>();
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> checkAndTell());
  private final JButton undo = new JButton("Undo");
  private final JButton redo = new JButton("Redo");
  private final Note notice = new Note("", Palette.QUIET);
  private boolean faulty;

  /** An editor that runs {@code edited} whenever it has checked a change. */
  public ModelEditor(ModelText type, String text, Runnable edited) {
    super(new BorderLayout(0, 4));
    this.type = type;
    this.edited = edited;
    ModelTextPane pane = ModelTextPane.editable(text);
    pane.setPreferredSize(new Dimension(400, 140));
    area = pane.area();
    pause.setRepeats(false);
    add(toolbar(), BorderLayout.NORTH);
    add(pane, BorderLayout.CENTER);
    add(faultList, BorderLayout.SOUTH);
    Edits.watch(area, this::typed);
    enableButtons();
    check();
  }

  public String text() {
    return area.getText();
  }

  public boolean hasFaults() {
    return faulty;
  }

  @Override
  public void removeNotify() {
    pause.stop();
    super.removeNotify();
  }

  private JPanel toolbar() {
    JPopupMenu menu = new JPopupMenu();
    for (ModelText.Template template : type.templates().get()) {
      menu.add(Plain.button(new JMenuItem(), template.title()))
          .addActionListener(event -> use(template));
    }
    JButton templates = new JButton("Start from a template\u2026");
    templates.setComponentPopupMenu(menu);
    templates.setVisible(menu.getComponentCount() > 0);
    templates.addActionListener(event -> menu.show(templates, 0, templates.getHeight()));
    undo.addActionListener(event -> inEditor(area::undoLastAction));
    redo.addActionListener(event -> inEditor(area::redoLastAction));
    JPanel history = new JPanel(new GridLayout(1, 0, 4, 0));
    history.add(undo);
    history.add(redo);
    JPanel bar = new JPanel(new BorderLayout(8, 0));
    bar.add(templates, BorderLayout.WEST);
    bar.add(notice, BorderLayout.CENTER);
    bar.add(history, BorderLayout.EAST);
    return bar;
  }

  private void use(ModelText.Template template) {
    boolean replaces = !text().isBlank();
    inEditor(
        () -> {
          area.beginAtomicEdit();
          try {
            area.setText(template.text());
          } finally {
            area.endAtomicEdit();
          }
          area.setCaretPosition(0);
        });
    notice.say(replaces ? "Undo brings your text back." : "");
  }

  private void inEditor(Runnable change) {
    change.run();
    enableButtons();
    area.requestFocusInWindow();
  }

  private void enableButtons() {
    undo.setEnabled(area.canUndo());
    redo.setEnabled(area.canRedo());
  }

  private void typed() {
    notice.say("");
    // The undo history learns of an edit only after the document's listeners have.
    SwingUtilities.invokeLater(this::enableButtons);
    if (area.getDocument().getLength() <= CHECKED_AT_ONCE) {
      pause.stop();
      checkAndTell();
    } else {
      pause.restart();
    }
  }

  private void checkAndTell() {
    check();
    edited.run();
  }

  private void check() {
    List<Diagnostic> faults = type.checker().apply(text()).stream().limit(MOST_FAULTS).toList();
    faulty = !faults.isEmpty();
    underlines.forEach(area.getHighlighter()::removeHighlight);
    underlines.clear();
    faults.forEach(fault -> underline(fault.span()));
    faultList.list(faults);
    area.repaint();
  }

  private void underline(Span span) {
    String text = text();
    int end = Math.min(span.end(), text.length());
    int start = Math.min(span.start(), end);
    // Something that is missing has no width, so what it should have followed is marked.
    while (start > 0 && text.substring(start, end).isBlank() && text.charAt(start - 1) != '\n') {
      start--;
    }
    try {
      underlines.add(
          area.getHighlighter()
              .addHighlight(start, end, new SquiggleUnderlineHighlightPainter(Color.RED)));
    } catch (BadLocationException e) {
      throw new IllegalStateException("A fault lies outside the text: " + span, e);
    }
  }

  private void visit(Diagnostic fault) {
    area.setCaretPosition(Math.min(fault.span().start(), area.getDocument().getLength()));
    area.requestFocusInWindow();
  }
}
