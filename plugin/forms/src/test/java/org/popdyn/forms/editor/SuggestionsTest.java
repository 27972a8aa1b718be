package org.popdyn.forms.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import org.fife.ui.autocomplete.Completion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.language.Equations;
import org.popdyn.nodes.setting.Pick;

class SuggestionsTest {
  private static final String MODEL =
      "param rate = 0.8, K = max(1, 2),\n  ratio = 3  # rather\nlet rain_factor = 2\nrabbits' = rate\nstages `<html><b>x`, `rare plant`\n";

  private static List<Completion> after(String typed, boolean asked) {
    JTextArea area = new JTextArea(MODEL + typed);
    area.setCaretPosition(area.getText().length());
    Suggestions suggestions = new Suggestions(() -> OwnNames.in(area.getText()), true);
    suggestions.setAsked(asked);
    return suggestions.getCompletions(area);
  }

  private static List<String> shown(String typed, boolean asked) {
    return after(typed, asked).stream()
        .map(Suggestions.Entry.class::cast)
        .map(entry -> entry.label() + " | " + entry.note())
        .toList();
  }

  @Test
  void offersTheNamesOfATextThatIsNotFinished() {
    assertThat(shown("output y = (2 * ra", false))
        .containsExactlyInAnyOrder(
            "rate | = 0.8",
            "ratio | = 3",
            "rain_factor | expression",
            "rabbits | state",
            "`rare plant` | stage");
  }

  @Test
  void offersKeywordsFirstInALineAndFunctionsAfterThat() {
    assertThat(shown("in", false)).containsExactly("init | N = 20", "input | rain");
    assertThat(shown("let a = in", false))
        .containsExactly("integral(expression, s, from, to) | integral over s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let a = r",
        "let a = rate",
        "let a = 1 # ra",
        "let a = 12",
        "every 1 from 2 to",
        "let a = "
      })
  void staysAwayWhereEnterMustBeginALine(String typed) {
    assertThat(after(typed, false)).isEmpty();
  }

  @Test
  void listsEverythingWhenAsked() {
    assertThat(shown("let a = ", true)).contains("K | = max(1, 2)", "exp(x) | e to the power of x");
  }

  @Test
  void drawsANameThatLooksLikeHtmlAsText() {
    Completion only = after("let a = `<ht", false).get(0);
    JLabel cell =
        (JLabel)
            Completer.renderer().getListCellRendererComponent(new JList<>(), only, 0, false, false);
    assertThat(cell.getText()).isEqualTo("`<html><b>x`").isEqualTo(only.getReplacementText());
    assertThat(cell.getClientProperty("html.disable")).isEqualTo(true);
  }

  @Test
  void everyFunctionOnOfferIsOneOfTheLanguage() {
    for (Pick function : Vocabulary.FUNCTIONS) {
      String call =
          function.name()
              + function
                  .tail()
                  .replace("population", "n")
                  .replaceAll("\\b(a2|to)\\b", "2")
                  .replaceAll("\\b(?!(s|n|age)\\b)[a-z]\\w*", "1");
      String ages = "population n\nbirth n = 1\ndeath n = 1\n";
      String model =
          switch (function.name()) {
            case "total", "births" -> ages + "init n = exp(-age)\noutput y = " + call;
            case "stable", "stepwise", "linear" -> ages + "init n = exp(-age) * " + call;
            default -> "N' = " + call + "\ninit N = 1";
          };
      assertThat(Equations.faults(model)).as(call).isEmpty();
    }
  }
}
