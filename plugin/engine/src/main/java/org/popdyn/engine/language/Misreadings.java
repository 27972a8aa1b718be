package org.popdyn.engine.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** Finds sound text that a paper would mean otherwise, such as 0·5 for a half. */
final class Misreadings {
  private static final int MOST = 5;

  private final String text;
  private final List<Token> tokens;
  private final List<Diagnostic> found = new ArrayList<>();

  /** Items between commas: the arguments of a call, or the times of an event. */
  private static final class Items {
    /** Whether there may be any number of them, so that one too many is no fault. */
    private final boolean open;

    private final boolean rising;

    /** Whether a comma without a space stands out among them. */
    private boolean spaced;

    private int tight = -1;

    Items(boolean open, boolean rising) {
      this.open = open;
      this.rising = rising;
    }
  }

  private Misreadings(String text, List<Token> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  /** The first few, in tokens that have been parsed without a fault. */
  static List<Diagnostic> in(String text, List<Token> tokens) {
    Misreadings search = new Misreadings(text, tokens);
    Deque<Items> lists = new ArrayDeque<>();
    for (int i = 1; i + 1 < tokens.size() && search.found.size() < MOST; i++) {
      Token before = tokens.get(i - 1);
      Token token = tokens.get(i);
      if (i == 1 || tokens.get(i - 2).isEnd()) {
        lists.clear();
        lists.push(new Items(before.word().equals("at"), true));
      }
      if (token.is("(")) {
        lists.push(new Items(List.of("min", "max").contains(before.word()), false));
      } else if (token.is(")") || token.is(":")) {
        search.close(lists.pop());
      } else if (token.is(",") && !lists.isEmpty()) {
        search.comma(i, lists.getFirst());
      } else if (token.is("*") || token.is("-")) {
        search.sign(i);
      }
    }
    return search.found;
  }

  private void comma(int place, Items items) {
    if (!joinsNumbers(place)) {
      items.spaced |= !touches(place);
    } else if (items.open && !tokens.get(place - 1).text().contains(".")) {
      items.tight = place;
      items.spaced |=
          tokens.get(place + 1).text().matches("0\\d++")
              || (items.rising && value(place + 1) <= value(place - 1));
    }
  }

  private void close(Items items) {
    if (items.spaced && items.tight >= 0) {
      warn(
          items.tight,
          " is read as two numbers. Write decimals with a point, as in 0.5, and no separator for thousands. If they are two, put a space after the comma.");
    }
  }

  private void sign(int place) {
    char printed = text.charAt(tokens.get(place).span().start());
    Token before = tokens.get(place - 1);
    Token after = tokens.get(place + 1);
    boolean powerOfTen =
        tokens.get(place).is("*")
            && before.type() == Token.Type.NUMBER
            && after.word().equals("10")
            && (tokens.get(place + 2).is("^") || tokens.get(place + 2).isPower());
    if (powerOfTen) {
      if (printed != '*' && tokens.get(place - 2).is("/")) {
        warn(
            place,
            " is not read as one number: only its first part divides. Write it as in 1.5e-3, or use brackets.");
      }
    } else if ("·⋅∙•".indexOf(printed) >= 0 && joinsNumbers(place)) {
      if (before.text().matches("\\d++") && !after.text().contains(".")) {
        warn(place, " is read as a product. Write a decimal with a point, and a product with *.");
      }
    } else if ("–—".indexOf(printed) >= 0 && joinsNumbers(place) && isRange(place)) {
      warn(place, " is read as a difference, not as a range. Give one number, or write a minus.");
    } else if (tokens.get(place).is("*")
        && before.isName()
        && touches(place - 1)
        && (after.is("-") || after.is("+"))
        && (printed == '∗' || (printed == '*' && !touches(place + 1)))) {
      warn(
          place,
          " is read as a product. A name cannot end in a star: call it "
              + Spelling.of(before.text() + "_star")
              + ". If you multiply, put what follows in brackets.");
    }
  }

  /** Whether two rising numbers are all that there is of a value. */
  private boolean isRange(int dash) {
    Token before = tokens.get(dash - 2);
    Token after = tokens.get(dash + 2);
    return value(dash - 1) < value(dash + 1)
        && (before.is("=") || before.is(",") || before.isName())
        && (after.isEnd() || after.is(",") || after.is(":"));
  }

  private boolean joinsNumbers(int place) {
    return tokens.get(place - 1).type() == Token.Type.NUMBER
        && tokens.get(place + 1).type() == Token.Type.NUMBER
        && touches(place - 1)
        && touches(place);
  }

  private boolean touches(int place) {
    return tokens.get(place).span().end() == tokens.get(place + 1).span().start();
  }

  private double value(int place) {
    return Numbers.parse(tokens.get(place).text());
  }

  private void warn(int middle, String cause) {
    Span span = tokens.get(middle - 1).span().through(tokens.get(middle + 1).span());
    String written = text.substring(span.start(), span.end()).replaceAll("\\s++", " ");
    found.add(new Diagnostic(span, Names.quote(written) + cause));
  }
}
