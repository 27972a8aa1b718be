package org.popdyn.forms.editor;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Set<String> STATEMENTS =
      Set.of(
          "param",
          "start",
          "let",
          "init",
          "history",
          "output",
          "input",
          "calendar",
          "require",
          "expect",
          "next",
          "at",
          "every",
          "when",
          "stages",
          "tally",
          "season",
          "survive",
          "breed",
          "population",
          "size",
          "birth",
          "death");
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
          Set.of("days", "weeks", "months", "years", "from"),
          "population",
          Set.of("to", "age"));
  private static final Set<String> FUNCTIONS =
      Set.of(
          "if",
          "exp",
          "log",
          "sqrt",
          "sin",
          "cos",
          "tanh",
          "abs",
          "min",
          "max",
          "floor",
          "mod",
          "integral",
          "total",
          "births");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<space>[ \\t]++)|(?<comment>#)|(?<number>\\d{4}-\\d\\d?-\\d\\d?(?![\\d.eE])|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+)"
              + "|(?<word>"
              + Spelling.NAME
              + ")|.",
          Pattern.DOTALL);
  private static final Pattern ARGUMENT =
      Pattern.compile("[ \\t]++[^-+*/^='<>,) \\t]|[ \\t]++-[\\d.]");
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
    if (opens || clause || LOGIC.contains(word)) {
      return TokenTypes.RESERVED_WORD;
    }
    return FUNCTIONS.contains(word) && follows(CALL, line, token)
        ? TokenTypes.FUNCTION
        : TokenTypes.IDENTIFIER;
  }

  private static boolean follows(Pattern next, String line, Matcher token) {
    return next.matcher(line).region(token.end(), line.length()).lookingAt();
  }

  @Override
  public String[] getLineCommentStartAndEnd(int languageIndex) {
    return new String[] {"#", null};
  }
}
