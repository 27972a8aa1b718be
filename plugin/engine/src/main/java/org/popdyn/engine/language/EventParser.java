package org.popdyn.engine.language;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Op;

/** Reads the rest of a line that starts with at, every or when. */
final class EventParser {
  private final Tokens tokens;

  EventParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Statement.Event event(Token keyword) {
    List<Statement.Value> heads = new ArrayList<>();
    do {
      heads.add(ExpressionParser.value(tokens));
    } while (keyword.text().equals("at") && tokens.skip(","));
    boolean regular = keyword.text().equals("every");
    ChronoUnit unit = regular ? tokens.skipUnit() : null;
    Statement.Value first = regular ? after("from") : null;
    Statement.Value last = regular ? after("to") : null;
    Token season = tokens.skipWord("after") ? tokens.name() : null;
    if (!tokens.skip(":")) {
      throw new ModelTextException(
          tokens.peek().span(),
          "expected ':' but found "
              + tokens.peek().quoted()
              + ". Write the event as in: "
              + example(keyword)
              + ": N = N / 2");
    }
    List<Statement.Change> changes = new ArrayList<>();
    do {
      changes.add(change());
    } while (tokens.skip(","));
    return new Statement.Event(keyword, heads, unit, first, last, season, changes);
  }

  private static String example(Token keyword) {
    return switch (keyword.text()) {
      case "at" -> "at 1995";
      case "every" -> "every 1 from 1991 to 2000";
      default -> "when N > 90";
    };
  }

  private Statement.@Nullable Value after(String word) {
    return tokens.skipWord(word) ? ExpressionParser.value(tokens) : null;
  }

  private Statement.Change change() {
    Token name = tokens.name();
    Op op = tokens.skipIncrement();
    if (op == null) {
      tokens.expect("=");
    }
    return new Statement.Change(name, op, ExpressionParser.windowed(tokens));
  }
}
