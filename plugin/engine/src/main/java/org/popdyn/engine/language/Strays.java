package org.popdyn.engine.language;

import java.util.Locale;

/** What to write in place of a character that the language has no use for. */
final class Strays {
  private Strays() {}

  /** A sentence with a leading space, or nothing. */
  static String advice(String stray) {
    return switch (stray) {
      case "[", "]", "{", "}" -> " Use round brackets.";
      case "\"", "“", "”", "„" ->
          " A name with spaces or signs goes in backticks, as in `small adult`.";
      case ";" -> " Write each statement on a line of its own.";
      case "&", "!", "∧", "∨", "¬" -> " Write and, or, not.";
      case "|" -> " Write and, or, not; and abs(x) for an absolute value.";
      case "%" -> " Write 5% as 0.05, a remainder as mod(a, b), and a comment after #.";
      case "." -> " Leave out the full stop, and write * to multiply.";
      case "√" -> " Write sqrt(...), with brackets round all that is under the root.";
      case "∫" -> " Write integral(expression, variable, from, to).";
      case "∑", "∏" -> " Write out the terms.";
      case "∞" -> " Write a large number, such as 1e20.";
      case "∂" ->
          " Write a differential equation as N' = ..., or a model with age as: population n";
      case "±", "≈", "∼", "~" -> " Give one number, after =.";
      case "←", "↔" ->
          " An arrow points from a stage to the next, as in: survive egg -> larva = 0.3";
      case "″" -> " Write an equation of second order as two: x' = v, and v' = ...";
      case "₊", "₋" -> " Write the next value as: next N = ..., and an earlier one as N(t - 1).";
      case "⁺", "⁻", "⁽", "⁾" -> " Write this power with ^, as in x^(n - 1).";
      case "½", "⅓", "⅔", "¼", "¾" -> " Write a fraction as in (1 / 2).";
      case "\u00ad" -> " It is an unseen hyphen. Delete it, or type the minus that it stands for.";
      case "\ufffd" -> " A character was lost in copying or saving. Type it again.";
      default ->
          isUnseen(stray) ? " It cannot be shown. Delete it, or type what it stands for." : "";
    };
  }

  /** Whether a message must give the character's number, as it has no picture. */
  static boolean isUnseen(String stray) {
    return stray.matches("[\\p{C}\\p{Z}\\p{M}]");
  }

  static String code(String stray) {
    return String.format(Locale.ROOT, "the character U+%04X", stray.codePointAt(0));
  }
}
