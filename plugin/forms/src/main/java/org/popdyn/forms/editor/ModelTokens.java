package org.popdyn.forms.editor;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.popdyn.engine.language.Spelling;

/**
 * Splits a line of model text for colouring. The language reserves few words, so a word counts as a
 * keyword only where it stands as one: {@code size' = -size} has none.
 */
final class ModelTokens extends TokenMakerBase {
  private static final Set<String> STATEMENTS = Vocabulary.names(Vocabulary.STATEMENTS);
  private static final Set<String> WINDOW_WORDS = Set.of("from", "to", "age");
  private static final Set<String> LOGIC = Set.of("and", "or", "not");
  private static final Map<String, Set<String>> CLAUSES =
      Map.of(
          "every",
          Set.of("from", "to", "after"),
          "at",
          Set.of("after"),
          "when",
          Set.of("after"),
          "calendar",
          Set.of("days", "weeks", "months", "years", "from"));
  private static final Set<String> FUNCTIONS = Vocabulary.names(Vocabulary.FUNCTIONS);
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<space>[ \\t]++)|(?<comment>#)|(?<number>\\d{4}-\\d\\d?-\\d\\d?(?![\\d.eE])|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+)"
              + "|(?<word>"
              + Spelling.NAME
              + ")|.",
          Pattern.DOTALL);
  private static final Pattern ARGUMENT =
      Pattern.compile("[ \\t]++[^-+*/^='<>,) \\t]|[ \\t]++-[\\d.]");

  /** The words of a window of ages: from age 1 to 2, from age 1 to age 2, or to age 2. */
  private static final Pattern WINDOW =
      Pattern.compile(
          "\\b(from)\\h++(age)\\b(?:[^#]*?\\h(to)\\h++(?:(age)\\b)?)?|\\b(to)\\h++(age)\\b");

  private static final Pattern CALL = Pattern.compile("[ \\t]*+\\(");

  @Override
  public Token getTokenList(Segment line, int initialType, int lineOffset) {
    resetTokenList();
    String text = line.toString();
    Matcher token = TOKEN.matcher(text);
    String first = "";
    boolean comment = false;
    while (token.find()) {
      // A line wraps between tokens, so a comment is split into words too.
      comment |= token.start("comment") >= 0;
      int type = TokenTypes.OPERATOR;
      if (comment) {
        type = TokenTypes.COMMENT_EOL;
      } else if (token.start("word") >= 0) {
        type = wordType(text, token, first);
      } else if (token.start("space") >= 0) {
        type = TokenTypes.WHITESPACE;
      } else if (token.start("number") >= 0) {
        type = TokenTypes.LITERAL_NUMBER_DECIMAL_INT;
      } else if ("()".contains(token.group())) {
        type = TokenTypes.SEPARATOR;
      }
      if (first.isEmpty() && type != TokenTypes.WHITESPACE) {
        first = token.group();
      }
      addToken(
          line.array,
          line.offset + token.start(),
          line.offset + token.end() - 1,
          type,
          lineOffset + token.start());
    }
    addNullToken();
    return firstToken;
  }

  private static int wordType(String line, Matcher token, String first) {
    String word = token.group();
    boolean opens = first.isEmpty() && STATEMENTS.contains(word) && follows(ARGUMENT, line, token);
    boolean clause =
        CLAUSES.getOrDefault(first, Set.of()).contains(word)
            && Spelling.masked(line).lastIndexOf(':', token.start()) < 0;
    if (opens || clause || isInWindow(line, token) || LOGIC.contains(word)) {
      return TokenTypes.RESERVED_WORD;
    }
    return FUNCTIONS.contains(word) && follows(CALL, line, token)
        ? TokenTypes.FUNCTION
        : TokenTypes.IDENTIFIER;
  }

  private static boolean isInWindow(String line, Matcher token) {
    return WINDOW_WORDS.contains(token.group())
        && WINDOW
            .matcher(Spelling.masked(line))
            .results()
            .anyMatch(
                window ->
                    IntStream.rangeClosed(1, window.groupCount())
                        .anyMatch(word -> window.start(word) == token.start()));
  }

  private static boolean follows(Pattern next, String line, Matcher token) {
    return next.matcher(line).region(token.end(), line.length()).lookingAt();
  }

  @Override
  public String[] getLineCommentStartAndEnd(int languageIndex) {
    return new String[] {"#", null};
  }
}
