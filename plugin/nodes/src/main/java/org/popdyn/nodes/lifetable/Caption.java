package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.SPAN;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popdyn.engine.Names;

/**
 * What a heading says of the numbers under it. Each word is part of the column's name, a unit of
 * time, a scale, or says what is assumed anyway. Any other is left over, and must not be dropped
 * silently: it may change what the numbers mean.
 *
 * @param text the heading as the table has it
 * @param unit the time that a rate is for, or the unit of an age or duration
 * @param zeros the power of ten that stands for all: 2 for percentages
 * @param leftOver the words that are not understood
 */
record Caption(Heading kind, String text, Optional<TimeUnit> unit, int zeros, String leftOver) {
  private static final Pattern PERCENT = phrase("(?:in )?(?:%|per ?cent(?:age)?|pct)");
  private static final Pattern RADIX = phrase("(?:per|of) 1(0+)");
  private static final String SHARE = "proportion|probability|prob|fraction|share|chance|0 1";

  /** Reads a heading as that of one kind of column. */
  static Caption of(Heading kind, String text) {
    String words = words(text);
    List<TimeUnit> units =
        Stream.of(TimeUnit.values())
            .filter(unit -> pattern(kind, unit).matcher(words).find())
            .toList();
    Optional<TimeUnit> unit = units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    String rest = without(names(kind.usual()), words);
    boolean named = !rest.equals(words);
    rest = withoutUnit(kind, unit, rest);
    int zeros = 0;
    Matcher radix = RADIX.matcher(rest);
    if (kind.holdsShares() && PERCENT.matcher(rest).find()) {
      zeros = 2;
      rest = without(PERCENT, rest);
    } else if (kind == Heading.LX && radix.find()) {
      zeros = radix.group(1).length();
      rest = without(RADIX, rest);
    }
    rest = without(phrase(assumed(kind)), rest);
    // A column that the user chose may go by any one word, which comes first.
    boolean ownName =
        !named && rest.equals(withoutUnit(kind, unit, head(text)).replaceFirst(" .*", ""));
    boolean harmless = kind == Heading.STAGE || kind == Heading.SEASON;
    return new Caption(kind, text, unit, zeros, ownName || harmless ? "" : rest);
  }

  boolean isUnderstood() {
    return leftOver.isEmpty();
  }

  /** Whether the heading is this name with nothing but words that are understood. */
  boolean says(String name) {
    return kind != Heading.STAGE
        && kind != Heading.SEASON
        && isUnderstood()
        && names(List.of(name)).matcher(words(text)).find();
  }

  /**
   * Whether the heading is this name but for a unit, and a bracket or "per ..." at its end. The
   * name of a column that a table may lack counts anywhere, as passing over it would give another
   * model.
   */
  boolean resembles(String name) {
    Pattern pattern = names(List.of(name));
    return (kind == Heading.DURATION || kind.holdsMoves())
        ? pattern.matcher(words(text)).find()
        : pattern.matcher(withoutUnit(kind, unit, head(text))).matches();
  }

  /** A cell's number as a share of 1, if the heading gives a scale. */
  double scaled(double number) {
    return zeros == 0 || !Double.isFinite(number)
        ? number
        : BigDecimal.valueOf(number).movePointLeft(zeros).doubleValue();
  }

  String quoted() {
    return Names.quote(text);
  }

  /** Why a guessed column is refused. */
  String refusal() {
    return complaint()
        + "The column must hold "
        + meaning()
        + ". "
        + advice()
        + " To have it read as it is, choose it as the "
        + mention(kind.setting())
        + ". If it holds something else, rename it.";
  }

  /** What the user who chose the column is told. */
  String warning() {
    return complaint() + "The column is read as " + meaning() + ". " + advice();
  }

  String complaint() {
    return "In the heading " + quoted() + ", " + Names.quote(leftOver) + " is not understood. ";
  }

  private String meaning() {
    String time = unit.map(own -> " in one " + own.word()).orElse(" in one step");
    String span = unit.isPresent() ? time : time + ", season or age class";
    return switch (kind) {
      case SURVIVAL -> "the chance to survive" + span;
      case MORTALITY -> "the chance to die" + span;
      case STASIS, GROWTH, SHRINKAGE -> "the chance of " + kind.word() + time;
      case FERTILITY -> "the offspring of one female" + time;
      case LX -> "the share or number of a cohort that is still alive";
      case AGE -> "ages" + unit.map(own -> " in " + own.word() + "s").orElse("");
      case DURATION -> "the " + unit.map(TimeUnit::word).orElse("step") + "s that a stage lasts";
      default -> "numbers of individuals";
    };
  }

  private String advice() {
    String plain = "If need be, convert its numbers. Then head it '" + kind.word() + "'";
    if (kind.holdsTimes()) {
      return plain + ", or name days, weeks, months or years as in '" + kind.word() + " (months)'.";
    }
    if (!kind.holdsRates()) {
      return plain + ".";
    }
    return plain
        + ", or name a day, week, month or year as in '"
        + kind.word()
        + " per year'."
        + (kind == Heading.SURVIVAL || kind == Heading.MORTALITY
            ? " If it is for a whole stage, say so under " + mention(SPAN) + "."
            : "");
  }

  /** The words that only say what is assumed of such a column anyway. */
  private static String assumed(Heading kind) {
    return switch (kind) {
      case SURVIVAL, MORTALITY, STASIS, GROWTH, SHRINKAGE -> SHARE + "|of";
      case LX -> SHARE + "|number|individuals|surviving|of";
      case FERTILITY ->
          "per (?:female|capita|head|individual|(?:time )?step)|daughters|female|young|eggs|seeds|number|of";
      case DURATION -> "(?:time )?steps";
      case COUNT -> "individuals|females|of";
      default -> "class";
    };
  }

  private static Pattern pattern(Heading kind, TimeUnit unit) {
    return phrase(kind.holdsTimes() ? unit.length() : kind.holdsRates() ? unit.per() : "(?!)");
  }

  private static String withoutUnit(Heading kind, Optional<TimeUnit> unit, String words) {
    return unit.map(own -> without(pattern(kind, own), words)).orElse(words);
  }

  private static Pattern names(List<String> names) {
    return phrase(
        names.stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .map(name -> name.replace("_", " ?"))
            .collect(Collectors.joining("|")));
  }

  private static Pattern phrase(String pattern) {
    return Pattern.compile("(?<!\\S)(?:" + pattern + ")(?!\\S)");
  }

  private static String without(Pattern phrase, String words) {
    return phrase.matcher(words).replaceAll("").replaceAll(" +", " ").strip();
  }

  /** The words before any bracket or "per". */
  private static String head(String text) {
    return words(text.replaceFirst("[(\\[](?!x\\)).*", "")).replaceFirst(" per .*", "");
  }

  /**
   * Lower-case words between single spaces, with "l(x)" as "lx" and "/yr" or "yr-1" as "per yr".
   */
  private static String words(String text) {
    return text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<!\\p{L})(\\p{L}++)(?:\\^?-1|\u207b\u00b9)(?!\\d)", " per $1")
        .replaceAll("^(annual(?:ly)?|yearly|monthly|weekly|daily)", "$1 ")
        .replaceAll("per(year|month|week|day)$", " per $1")
        .replace("/", " per ")
        .replace("%", " % ")
        .replaceAll("[^\\p{L}\\p{N}%]+", " ")
        .replaceAll("(?<!\\S)(\\p{L}) ([x0])(?!\\S)", "$1$2")
        .strip();
  }
}
