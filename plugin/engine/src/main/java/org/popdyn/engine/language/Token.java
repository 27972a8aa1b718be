package org.popdyn.engine.language;

import org.popdyn.engine.Names;

/** A word, number or sign of model text. Typographic signs are given in their plain spelling. */
record Token(Type type, String text, Span span) {
  enum Type {
    NUMBER,
    NAME,
    /** A name in backticks, which is never a keyword, a function or the time. */
    QUOTED,
    /** A date such as 1995-06-01. */
    DATE,
    SIGN,
    /** A raised whole number or letter, perhaps with a sign. */
    POWER,
    /** A character that the language has no use for. */
    STRAY,
    END_OF_STATEMENT
  }

  boolean is(String sign) {
    return type == Type.SIGN && text.equals(sign);
  }

  boolean isName() {
    return type == Type.NAME || isQuoted();
  }

  boolean isQuoted() {
    return type == Type.QUOTED;
  }

  /**
   * The text of anything but a quoted name or a power, to compare with the language's words and
   * signs.
   */
  String word() {
    return isQuoted() || isPower() ? "" : text;
  }

  boolean isPower() {
    return type == Type.POWER;
  }

  boolean isEnd() {
    return type == Type.END_OF_STATEMENT;
  }

  String quoted() {
    if (type == Type.STRAY && Strays.isUnseen(text)) {
      return Strays.code(text);
    }
    return isEnd() ? "the end of the line" : (isPower() ? "the raised " : "") + Names.quote(text);
  }
}
