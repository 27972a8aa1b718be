package org.popdyn.forms.editor;

import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import javax.swing.JLabel;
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

  static ModelTextPane editable(String text) {
    return SharedKeyMaps.without(() -> new ModelTextPane(newArea(text)));
  }

  RSyntaxTextArea area() {
    return area;
  }

  private static RSyntaxTextArea newArea(String text) {
    // The default factory is named by a system property, which may be meant for another copy.
    RSyntaxDocument document =
        new RSyntaxDocument(new NoLanguages(), RSyntaxTextArea.SYNTAX_STYLE_NONE);
    RSyntaxTextArea area = new RSyntaxTextArea(document);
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
