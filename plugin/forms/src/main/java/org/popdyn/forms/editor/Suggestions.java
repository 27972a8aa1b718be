package org.popdyn.forms.editor;

import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.text.JTextComponent;
import org.fife.ui.autocomplete.BasicCompletion;
import org.fife.ui.autocomplete.Completion;
import org.fife.ui.autocomplete.CompletionProviderBase;
import org.fife.ui.autocomplete.ParameterizedCompletion;
import org.fife.ui.autocomplete.TemplateCompletion;
import org.popdyn.engine.language.Spelling;
import org.popdyn.nodes.setting.Pick;

/**
 * What could complete the word before the caret: names, functions, and first in a line keywords.
 */
final class Suggestions extends CompletionProviderBase {
  private static final int FEWEST_LETTERS = 2;
  private static final int MOST = 200;

  /**
   * Words of the language that are too short to offer, but that are finished when they are typed.
   */
  private static final Set<String> SMALL_WORDS =
      Set.of("and or not from to age after pi days weeks months years".split(" "));

  /** What a list shows of a completion. */
  interface Entry extends Completion {
    String label();

    String note();
  }

  private final Supplier<List<Pick>> names;
  private final boolean statements;
  private boolean asked;

  /** Suggestions of these names, for whole model text or for one formula. */
  Suggestions(Supplier<List<Pick>> names, boolean statements) {
    this.names = names;
    this.statements = statements;
  }

  /** Whether the user has asked for the list, which otherwise comes only where it is of help. */
  void setAsked(boolean byUser) {
    asked = byUser;
  }

  @Override
  public boolean isAutoActivateOkay(JTextComponent text) {
    return true;
  }

  @Override
  public String getAlreadyEnteredText(JTextComponent text) {
    String line = lineToCaret(text);
    int open = line.lastIndexOf('`');
    if (open >= 0 && Spelling.masked(line).chars().filter(c -> c == '`').count() % 2 == 1) {
      return line.substring(open);
    }
    int start = line.length();
    while (start > 0
        && (Character.isLetterOrDigit(line.charAt(start - 1)) || line.charAt(start - 1) == '_')) {
      start--;
    }
    return line.substring(start);
  }

  private static String lineToCaret(JTextComponent text) {
    String before = text.getText().substring(0, text.getCaretPosition());
    return before.substring(before.lastIndexOf('\n') + 1);
  }

  @Override
  protected List<Completion> getCompletionsImpl(JTextComponent text) {
    String line = lineToCaret(text);
    String typed = getAlreadyEnteredText(text);
    List<Entry> all = new ArrayList<>();
    boolean opens = statements && line.substring(0, line.length() - typed.length()).isBlank();
    if (OwnNames.withoutComment(line).equals(line) && (asked || typed.length() >= FEWEST_LETTERS)) {
      names.get().forEach(name -> all.add(new Word(name.inFormula(), name.note(), "", 2)));
      if (opens) {
        Vocabulary.STATEMENTS.forEach(
            word -> all.add(new Word(word.name(), word.note(), word.tail(), 1)));
      } else {
        Vocabulary.FUNCTIONS.forEach(function -> all.add(new Call(function)));
      }
    }
    // Enter after a finished word must begin a line, and never turn the word into a longer one.
    boolean finished =
        SMALL_WORDS.contains(typed)
            || all.stream()
                .anyMatch(entry -> entry instanceof Word && entry.getInputText().equals(typed));
    if (finished && !asked) {
      return new ArrayList<>();
    }
    String start = plain(typed);
    return all.stream()
        .filter(entry -> plain(entry.getInputText()).startsWith(start))
        .limit(MOST)
        .collect(Collectors.<Completion, List<Completion>>toCollection(ArrayList::new));
  }

  private static String plain(String word) {
    return (word.startsWith("`") ? word.substring(1) : word).toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Completion> getCompletionsAt(JTextComponent text, Point point) {
    return List.of();
  }

  @Override
  public List<ParameterizedCompletion> getParameterizedCompletions(JTextComponent text) {
    return List.of();
  }

  private final class Word extends BasicCompletion implements Entry {
    private final String word;

    Word(String word, String note, String tail, int relevance) {
      super(Suggestions.this, word + tail, note);
      this.word = word;
      setRelevance(relevance);
    }

    @Override
    public String getInputText() {
      return word;
    }

    @Override
    public String label() {
      return word;
    }

    @Override
    public String note() {
      return getShortDescription();
    }
  }

  /** A function, whose arguments are written out to be typed over, one after the other. */
  private final class Call extends TemplateCompletion implements Entry {
    private final Pick function;

    Call(Pick function) {
      super(
          Suggestions.this,
          function.name(),
          function.name() + function.tail(),
          function.name() + function.tail().replaceAll("\\w+", "\\${$0}") + "${cursor}");
      this.function = function;
    }

    @Override
    public String label() {
      return function.name() + function.tail();
    }

    @Override
    public String note() {
      return function.note();
    }
  }
}
