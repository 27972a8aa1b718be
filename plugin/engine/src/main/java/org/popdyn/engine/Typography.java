package org.popdyn.engine;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What papers and word processors print for the signs, letters and numbers that we type. */
public final class Typography {
  /** The hyphens, dashes and minus signs that are not on the keyboard. */
  public static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uFE63\uFF0D";

  /** Primes and apostrophes. Unicode counts the last three as letters. */
  public static final String PRIMES = "′’‘´ʹʼˊ";

  /** Marks of no width that join or part letters. They can stand inside a name. */
  public static final String JOINERS = "\u200B\u200C\u200D\u2060";

  /** Marks of no width that can stand between words, as Word puts one after a function. */
  public static final String INVISIBLE = JOINERS + "\uFEFF\u200E\u200F\u202A\u202C\u2061";

  public static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private static final String TIMES = "×·⋅∙•∗✕⨯＊\u2062";

  /** Word's own arrow for two hyphens and a bracket is a private character of Wingdings. */
  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry(DASHES, "-"),
          Map.entry(TIMES, "*"),
          Map.entry(PRIMES, "'"),
          Map.entry("÷∕⁄／", "/"),
          Map.entry("ˆ＾", "^"),
          Map.entry("→⟶➔➝➞\uF0E0", "->"),
          Map.entry("≤⩽≦", "<="),
          Map.entry("≥⩾≧", ">="),
          Map.entry("≠", "!="),
          Map.entry("＋", "+"),
          Map.entry("＝", "="),
          Map.entry("＜", "<"),
          Map.entry("＞", ">"),
          Map.entry("（", "("),
          Map.entry("）", ")"),
          Map.entry("，", ","),
          Map.entry("：∶", ":"));

  /**
   * Other forms of a letter or digit: the micro sign, variants of Greek letters, subscripts,
   * ligatures, full width and mathematical italics. Bold, script and raised letters are not among
   * them, as a paper means something else by those.
   */
  private static final Pattern FORMS =
      Pattern.compile(
          "[µϐϑϕϰϱϵℎ₀-₉ₐ-ₜᵢ-ᵪⱼﬀ-ﬆ０-９Ａ-Ｚａ-ｚ\\x{1D434}-\\x{1D467}\\x{1D6E2}-\\x{1D71B}]++");

  /** Letters that are drawn like those of {@link #TWINS}, and the sign for an increment. */
  private static final String DOUBLES = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο∆ɛ";

  private static final String TWINS = "ABEZHIKMNOPTYXoΔε";

  private static final Pattern EDGES =
      Pattern.compile(
          "^[\\h" + INVISIBLE + "]++|(?<![\\h" + INVISIBLE + "])[\\h" + INVISIBLE + "]++$");
  private static final Pattern POWER_OF_TEN =
      Pattern.compile(
          "(?:([-+]?+[\\d.]++)\\h*+[*x]\\h*+)?10(?:\\^([-+]?+\\d++)|([⁻⁺]?+["
              + RAISED_DIGITS
              + "]++))");

  private Typography() {}

  /** The sign that a character stands for, as it is typed; null if it stands for none. */
  public static @Nullable String sign(char printed) {
    for (Map.Entry<String, String> signs : SIGNS.entrySet()) {
      if (signs.getKey().indexOf(printed) >= 0) {
        return signs.getValue();
      }
    }
    return null;
  }

  /** Raised digits, letters and signs as they are typed. */
  public static String lowered(String raised) {
    return Normalizer.normalize(raised, Normalizer.Form.NFKC).replace('\u2212', '-');
  }

  /** The one spelling that all look-alikes of a name share. */
  public static String plainName(String name) {
    if (isAscii(name)) {
      return name;
    }
    String letters = FORMS.matcher(name).replaceAll(form -> lowered(form.group()));
    StringBuilder plain = new StringBuilder();
    for (char c : Normalizer.normalize(letters, Normalizer.Form.NFC).toCharArray()) {
      int twin = DOUBLES.indexOf(c);
      if (INVISIBLE.indexOf(c) < 0) {
        plain.append(twin >= 0 ? TWINS.charAt(twin) : Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    return plain.toString().strip();
  }

  /** The name itself if it is known, or else the only known one that looks like it, if any. */
  public static String known(String name, Collection<String> known) {
    if (known.contains(name)) {
      return name;
    }
    String plain = plainName(name);
    List<String> alike = known.stream().filter(each -> plainName(each).equals(plain)).toList();
    return alike.size() == 1 ? alike.get(0) : name;
  }

  /** The same values, each under its {@link #known(String, Collection) known} name. */
  public static <T> Map<String, T> known(Map<String, T> values, Collection<String> known) {
    Map<String, T> renamed = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (renamed.put(known(name, known), value) != null) {
            throw new BadInputException(Names.quote(name) + " is given twice.");
          }
        });
    return renamed;
  }

  /** As {@link Numbers#parse}, but also with any dash for a minus, and as in 1.5 × 10⁻³. */
  public static double number(String text) {
    double typed = Numbers.parse(text);
    if (!Double.isNaN(typed)) {
      return typed;
    }
    StringBuilder plain = new StringBuilder();
    for (char c : EDGES.matcher(text.strip()).replaceAll("").toCharArray()) {
      String sign = sign(c);
      plain.append(sign == null ? String.valueOf(c) : sign);
    }
    Matcher power = POWER_OF_TEN.matcher(plain);
    return Numbers.parse(
        power.matches()
            ? (power.group(1) == null ? "1" : power.group(1))
                + "e"
                + (power.group(2) == null ? lowered(power.group(3)) : power.group(2))
            : plain.toString());
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '\u007f') {
        return false;
      }
    }
    return true;
  }
}
