package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.ActionMap;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.nodes.model.EquationModelNode;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.ModelText;

/** The dialog of Equation Model. */
@ExtendWith(SwingThread.class)
class EditorTest {
  private static final String ALL_CLEAR = "No errors. Ctrl+Space lists the words that fit.";
  private static final String SOUND = "param rate = 1\nN' = rate * N\ninit N = 2\n";
  private static final String MISSPELT = SOUND.replace("rate *", "rte *");

  static List<ModelText.Template> templates() {
    return ((ModelText) EquationModelNode.TEXT.type()).templates().get();
  }

  private static OpenForm editor(String text) {
    return new OpenForm("equation-model", Specs.NONE, Map.of("text", text));
  }

  private static JTextArea area(OpenForm form) {
    return Parts.first(form.field("text"), JTextArea.class);
  }

  private static List<List<Integer>> underlines(OpenForm form) {
    return Stream.of(area(form).getHighlighter().getHighlights())
        .map(mark -> List.of(mark.getStartOffset(), mark.getEndOffset()))
        .toList();
  }

  private static void use(OpenForm form, ModelText.Template template) {
    JPopupMenu menu = Parts.button(form.panel(), "Start from a template").getComponentPopupMenu();
    Parts.button(menu, template.title()).doClick(0);
    SwingThread.settle();
  }

  @Test
  void marksAFaultAsItIsTypedAndClearsItWhenMended() {
    OpenForm form = editor(SOUND);
    form.type("text", MISSPELT);
    int start = MISSPELT.indexOf("rte");
    assertThat(underlines(form)).containsExactly(List.of(start, start + 3));
    assertThat(Parts.texts(form.panel()))
        .filteredOn(text -> text.contains("Line 2, column 6"))
        .singleElement()
        .asString()
        .contains("'rte'", "'rate'");

    area(form).insert("a", start + 1);
    SwingThread.settle();
    assertThat(underlines(form)).isEmpty();
    assertThat(Parts.texts(form.panel()))
        .contains(ALL_CLEAR)
        .noneMatch(text -> text.contains("Line 2"));
  }

  @Test
  void marksWhatAMissingPartShouldHaveFollowed() {
    assertThat(underlines(editor("N' = 1 +"))).containsExactly(List.of(7, 8));
  }

  @Test
  void aListedFaultLeadsToItsPlace() {
    OpenForm form = editor(MISSPELT);
    JList<?> faults = Parts.first(form.panel(), JList.class);
    faults.setSelectedIndex(0);
    Parts.press(faults, "ENTER");
    assertThat(area(form).getCaretPosition()).isEqualTo(MISSPELT.indexOf("rte"));
  }

  @Test
  void savesUnfinishedTextThatHasNotBeenCheckedYet() {
    OpenForm form = editor(SOUND);
    String longText = "# a remark\n".repeat(3000) + MISSPELT;
    area(form).setText(longText);
    assertThat(form.save()).containsEntry("text", longText);
  }

  @ParameterizedTest
  @MethodSource("templates")
  void aTemplateIsSoundAndOneUndoTakesItBack(ModelText.Template template) {
    OpenForm form = editor(MISSPELT);
    use(form, template);
    assertThat(form.save()).containsEntry("text", template.text());
    assertThat(Parts.texts(form.panel())).contains(ALL_CLEAR);
    form.click("Undo");
    assertThat(form.save()).containsEntry("text", MISSPELT);
  }

  @Test
  void typedTextCanBeBroughtBackAfterTryingEveryTemplate() {
    OpenForm form = editor(SOUND);
    templates().forEach(template -> use(form, template));
    area(form).append("# tried\n");
    assertThat(Parts.isShown(Parts.button(form.panel(), "Bring my text back"))).isTrue();
    form.click("Bring my text back");
    assertThat(form.save()).containsEntry("text", SOUND);
    form.click("Undo");
    assertThat(form.save().get("text")).endsWith("# tried\n");
  }

  @Test
  void offersNothingBackWhenNothingWasTyped() {
    OpenForm form = editor(templates().get(0).text());
    use(form, templates().get(1));
    assertThat(Parts.isShown(Parts.button(form.panel(), "Bring my text back"))).isFalse();
  }

  @Test
  void takesKeysBesideAnotherCopyOfTheEditorLibrary() {
    String shared = "RSyntaxTextAreaUI.actionMap";
    ActionMap foreign = new ActionMap();
    Object before = UIManager.put(shared, foreign);
    try {
      JTextArea area = area(editor(SOUND));
      area.setCaretPosition(SOUND.length() - 1);
      Parts.press(area, "BACK_SPACE");
      assertThat(area.getText()).endsWith("init N = \n");
      assertThat(UIManager.get(shared)).isSameAs(foreign);
    } finally {
      UIManager.put(shared, before);
    }
  }

  @Test
  void coloursAWordOnlyWhereItIsAKeyword() {
    RSyntaxTextArea area = (RSyntaxTextArea) area(editor("init size = 1\nsize' = -size"));
    assertThat(area.getTokenListForLine(0).getType()).isEqualTo(TokenTypes.RESERVED_WORD);
    assertThat(area.getTokenListForLine(1).getType()).isEqualTo(TokenTypes.IDENTIFIER);
  }

  @Test
  void coloursCalendarsDatesAndIntegrals() {
    String text =
        "calendar days from 2020-03-01\nevery 7 from 1 to 2021-01-01: days = integral(to, s, 0, t)";
    RSyntaxTextArea area = (RSyntaxTextArea) area(editor(text));
    assertThat(words(area, 0, TokenTypes.RESERVED_WORD))
        .containsExactly("calendar", "days", "from");
    assertThat(words(area, 0, TokenTypes.LITERAL_NUMBER_DECIMAL_INT)).containsExactly("2020-03-01");
    assertThat(words(area, 1, TokenTypes.RESERVED_WORD)).containsExactly("every", "from", "to");
    assertThat(words(area, 1, TokenTypes.FUNCTION)).containsExactly("integral");
  }

  @Test
  void coloursTheWindowsOfAges() {
    String text = "birth n = to * age from age 1 to 2\nat 1: n -= stable(n) to age 2";
    RSyntaxTextArea area = (RSyntaxTextArea) area(editor(text));
    assertThat(words(area, 0, TokenTypes.RESERVED_WORD))
        .containsExactly("birth", "from", "age", "to");
    assertThat(words(area, 1, TokenTypes.RESERVED_WORD)).containsExactly("at", "to", "age");
    assertThat(words(area, 1, TokenTypes.FUNCTION)).containsExactly("stable");
  }

  @Test
  void aQuotedNameIsOneWordWhateverItHolds() {
    String text = "tally `#1 and`\nat `a:b` after `at`: after = `exp`(t - 1)";
    RSyntaxTextArea area = (RSyntaxTextArea) area(editor(text));
    assertThat(words(area, 0, TokenTypes.RESERVED_WORD)).containsExactly("tally");
    assertThat(words(area, 0, TokenTypes.IDENTIFIER)).containsExactly("`#1 and`");
    assertThat(words(area, 1, TokenTypes.RESERVED_WORD)).containsExactly("at", "after");
    assertThat(words(area, 1, TokenTypes.FUNCTION)).isEmpty();
  }

  private static List<String> words(RSyntaxTextArea area, int line, int type) {
    return Stream.iterate(
            area.getTokenListForLine(line),
            token -> token != null && token.isPaintable(),
            token -> token.getNextToken())
        .filter(token -> token.getType() == type)
        .map(token -> token.getLexeme())
        .toList();
  }
}
