package org.popdyn.forms.editor;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.popdyn.engine.language.Diagnostic;
import org.popdyn.forms.widget.Edits;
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
  private final FaultMarks marks;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> checkAndTell());
  private final JButton undo = new JButton("Undo");
  private final JButton redo = new JButton("Redo");
  private boolean faulty;
  private boolean settling;

  /** An editor that runs {@code edited} whenever it has checked a change. */
  public ModelEditor(ModelText type, String text, Runnable edited) {
    super(new BorderLayout(0, 4));
    this.type = type;
    this.edited = edited;
    ModelTextPane pane = ModelTextPane.editable(text);
    pane.setPreferredSize(new Dimension(400, 140));
    area = pane.area();
    marks = new FaultMarks(area);
    Completer.attach(area, new Suggestions(() -> OwnNames.in(text()), true));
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
    undo.addActionListener(event -> inEditor(area::undoLastAction));
    redo.addActionListener(event -> inEditor(area::redoLastAction));
    JPanel history = new JPanel(new GridLayout(1, 0, 4, 0));
    history.add(undo);
    history.add(redo);
    JPanel bar = new JPanel(new BorderLayout(8, 0));
    bar.add(
        new TemplateBar(type.templates().get(), this::text, this::replace), BorderLayout.CENTER);
    bar.add(history, BorderLayout.EAST);
    return bar;
  }

  /** Replaces the whole text, as one step to undo. */
  private void replace(String text) {
    inEditor(
        () -> {
          area.beginAtomicEdit();
          try {
            area.setText(text);
          } finally {
            area.endAtomicEdit();
          }
          area.setCaretPosition(0);
        });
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

  /** The view and the undo history learn of an edit only after we do, so we wait for them. */
  private void typed() {
    if (!settling) {
      settling = true;
      SwingUtilities.invokeLater(this::settled);
    }
  }

  private void settled() {
    settling = false;
    enableButtons();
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
    marks.mark(faults);
    faultList.list(faults);
  }

  private void visit(Diagnostic fault) {
    area.setCaretPosition(Math.min(fault.span().start(), area.getDocument().getLength()));
    area.requestFocusInWindow();
  }
}
