package org.popdyn.forms.editor;

import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import org.fife.ui.rsyntaxtextarea.AbstractTokenMakerFactory;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.popdyn.forms.widget.Palette;

/** Model text with line numbers and highlighting. */
public final class ModelTextPane extends RTextScrollPane {
  /** The greatest share of the lines that may be marked as changed. */
  private static final double MOST_TINTED = 0.8;

  private final RSyntaxTextArea area;

  private ModelTextPane(RSyntaxTextArea area) {
    super(area, true);
    this.area = area;
    getGutter().setLineNumberFont(area.getFont());
    getGutter().setLineNumberColor(Palette.QUIET);
    getGutter().setBackground(Palette.HEADING);
    setFoldIndicatorEnabled(false);
  }

  /** Text to read and copy. */
  public static ModelTextPane readOnly(String text) {
    ModelTextPane pane = editable(text);
    pane.area.setEditable(false);
    pane.area.setHighlightCurrentLine(false);
    return pane;
  }

  /** Text to read in a narrow place. Wrapped, its comments would hide the equations. */
  public static ModelTextPane narrow() {
    ModelTextPane pane = readOnly("");
    pane.area.setLineWrap(false);
    pane.area.setFont(pane.area.getFont().deriveFont(pane.area.getFont().getSize2D() - 1));
    return pane;
  }

  static ModelTextPane editable(String text) {
    return SharedKeyMaps.without(() -> new ModelTextPane(newArea(text, RSyntaxTextArea::new)));
  }

  /**
   * Shows another text in the same place, tints the lines that are new, and scrolls to the first.
   */
  public void showChanges(String before, String text) {
    Point place = getViewport().getViewPosition();
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.removeAllLineHighlights();
    area.setText(text);
    area.discardAllEdits();
    Set<String> old = before.lines().collect(Collectors.toSet());
    List<String> lines = List.of(text.split("\n", -1));
    int[] fresh =
        IntStream.range(0, lines.size())
            .filter(
                line ->
                    !lines.get(line).isBlank()
                        && !old.contains(lines.get(line).stripTrailing())
                        && !old.contains(lines.get(line)))
            .toArray();
    // A text that is new from top to bottom has no change to point out.
    boolean other = fresh.length > lines.size() * MOST_TINTED || old.isEmpty();
    getViewport().setViewPosition(other ? new Point() : place);
    if (!other && fresh.length > 0) {
      try {
        for (int line : fresh) {
          area.addLineHighlight(line, Palette.FILLED);
        }
        int start = area.getLineStartOffset(fresh[0]);
        int end = area.getLineStartOffset(fresh[fresh.length - 1]);
        SwingUtilities.invokeLater(() -> IntStream.of(end, start).forEach(this::scrollTo));
      } catch (BadLocationException e) {
        throw new IllegalStateException("A line lies outside the text", e);
      }
    }
  }

  private void scrollTo(int offset) {
    try {
      Rectangle2D place = area.modelToView2D(offset);
      if (place != null) {
        area.scrollRectToVisible(place.getBounds());
      }
    } catch (BadLocationException gone) {
      // A newer and shorter text has come meanwhile.
    }
  }

  RSyntaxTextArea area() {
    return area;
  }

  /** An area for model text. Call this within {@link SharedKeyMaps#without}. */
  static RSyntaxTextArea newArea(String text, Function<RSyntaxDocument, RSyntaxTextArea> maker) {
    // The default factory is named by a system property, which may be meant for another copy.
    RSyntaxDocument document =
        new RSyntaxDocument(new NoLanguages(), RSyntaxTextArea.SYNTAX_STYLE_NONE);
    RSyntaxTextArea area = maker.apply(document);
    area.setUseFocusableTips(false);
    document.setSyntaxStyle(new ModelTokens());
    area.setFont(area.getFont().deriveFont(new JLabel().getFont().getSize2D() + 1));
    // The animation runs on a timer that would outlive the dialog.
    area.setAnimateBracketMatching(false);
    area.setCurrentLineHighlightColor(new Color(0xF4F8FC));
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setTabSize(2);
    area.setTabsEmulated(true);
    area.setMargin(new Insets(2, 4, 2, 4));
    SyntaxScheme scheme = area.getSyntaxScheme();
    scheme.setStyle(
        TokenTypes.RESERVED_WORD,
        new Style(new Color(0x0050A0), null, area.getFont().deriveFont(Font.BOLD)));
    scheme.setStyle(TokenTypes.FUNCTION, new Style(new Color(0x7B3294)));
    scheme.setStyle(TokenTypes.LITERAL_NUMBER_DECIMAL_INT, new Style(new Color(0x007854)));
    scheme.setStyle(TokenTypes.COMMENT_EOL, new Style(Palette.QUIET));
    scheme.setStyle(TokenTypes.OPERATOR, new Style(Color.BLACK));
    scheme.setStyle(TokenTypes.SEPARATOR, new Style(Color.BLACK));
    area.setSyntaxScheme(scheme);
    area.setText(text);
    area.setCaretPosition(0);
    area.discardAllEdits();
    return area;
  }

  private static final class NoLanguages extends AbstractTokenMakerFactory {
    @Override
    protected void initTokenMakerMap() {
      // The document is handed its token maker directly.
    }
  }
}
