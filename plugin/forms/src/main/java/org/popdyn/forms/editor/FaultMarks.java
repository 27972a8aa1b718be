package org.popdyn.forms.editor;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.popdyn.engine.language.Diagnostic;
import org.popdyn.engine.language.Span;

/** Underlines each fault in the text, and tints its line, since a fault may be one character. */
final class FaultMarks {
  private static final Color TINT = new Color(0xFDECEA);

  private final RSyntaxTextArea area;
  private final List<Object> underlines = new ArrayList<>();

  FaultMarks(RSyntaxTextArea area) {
    this.area = area;
  }

  /** Replaces the marks by those of these faults. */
  void mark(List<Diagnostic> faults) {
    underlines.forEach(area.getHighlighter()::removeHighlight);
    underlines.clear();
    area.removeAllLineHighlights();
    String text = area.getText();
    faults.forEach(fault -> mark(text, fault.span()));
    // The band on the caret's line would cover the tint just where the user is typing.
    area.setHighlightCurrentLine(faults.isEmpty());
    area.repaint();
  }

  private void mark(String text, Span span) {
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
      area.addLineHighlight(area.getLineOfOffset(start), TINT);
    } catch (BadLocationException e) {
      throw new IllegalStateException("A fault lies outside the text: " + span, e);
    }
  }
}
