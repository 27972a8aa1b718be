package org.popdyn.nodes.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Clock;

/**
 * Dates as text. KNIME's date cells spell themselves in the ISO form, so one reader serves every
 * host. A time zone is dropped: the time of day counts as it is written.
 */
public final class Dates {
  private static final LocalDateTime FIRST = LocalDateTime.of(0, 1, 1, 0, 0);
  private static final LocalDateTime LAST = LocalDateTime.of(9999, 12, 31, 23, 59, 59);

  /** Apart, so that the patterns are compiled only when a date is read. */
  private static final class Forms {
    static final String TIME =
        "(?:(?:T|,? )(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?<part>[.,]\\d{1,9})?)?"
            + "(?: ?(?<half>[AP])M)? ?(?:Z|UTC|[-+]\\d\\d(?::?\\d\\d){0,2})?(?:\\[[^\\]]++])?)?";
    static final String NAME = "(?<month>\\p{L}{3,10})\\.?";
    static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er|\\.)?";
    static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? )?";
    static final List<Pattern> PLAIN =
        List.of(
            form("(?<year>\\d{4})([-/.])(?<month>\\d\\d?)\\2(?<day>\\d\\d?)"),
            form("(?<year>\\d{4})-(?<month>\\d\\d)(?<day>)"),
            form("(?<month>\\d\\d?)/(?<year>\\d{4})(?<day>)"),
            form("(?<year>\\d{4})[- /]" + NAME + "(?:[- /](?<day>\\d\\d?))?"),
            form(
                WEEKDAY
                    + DAY
                    + "(?:[- /]| de | of )?"
                    + NAME
                    + "(?:[- /]|, | de )?(?<year>\\d{4})"),
            form(WEEKDAY + NAME + "[- /]" + DAY + "(?:,? |[-/,])(?<year>\\d{4})"),
            form(NAME + "[- /](?<year>\\d{4})(?<day>)"));
    static final Pattern SHORT_YEAR =
        form("(?:\\d\\d?[-/.]\\d\\d?[-/.]|(?:\\d\\d?[- /])?\\p{L}{3}[- /])\\d\\d");
    static final Pattern DAY_FIRST =
        form("(?<day>\\d\\d?)([-/.])(?<month>\\d\\d?)\\2(?<year>\\d{4})");
    static final Pattern MONTH_FIRST =
        form("(?<month>\\d\\d?)([-/.])(?<day>\\d\\d?)\\2(?<year>\\d{4})");

    private Forms() {}

    private static Pattern form(String date) {
      return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }
  }

  /** Apart, as the names in other languages take long to load. */
  private static final class Languages {
    static final List<Locale> ALL =
        Stream.of("de", "fr", "es", "it", "pt", "nl", "sv", "da")
            .map(Locale::forLanguageTag)
            .toList();

    static final Map<String, Month> MONTHS = new HashMap<>(Map.of("mrz", Month.MARCH));

    static {
      for (Locale language : ALL) {
        for (Month month : Month.values()) {
          MONTHS.put(
              month.getDisplayName(TextStyle.FULL, language).toLowerCase(Locale.ROOT), month);
          MONTHS.put(
              month
                  .getDisplayName(TextStyle.SHORT, language)
                  .toLowerCase(Locale.ROOT)
                  .replace(".", ""),
              month);
        }
      }
    }

    private Languages() {}

    /** The month whose name begins so, if there is just one. */
    static Optional<Month> month(String text) {
      String start = text.toLowerCase(Locale.ROOT);
      List<Month> months =
          MONTHS.entrySet().stream()
              .filter(entry -> entry.getKey().startsWith(start))
              .map(Map.Entry::getValue)
              .distinct()
              .toList();
      return months.size() == 1 ? Optional.of(months.get(0)) : Optional.empty();
    }
  }

  private Dates() {}

  /**
   * The date that the text spells, or null if it has no such form. A month without a day stands for
   * its first day.
   *
   * @throws BadInputException if the calendar has no such date
   */
  public static @Nullable LocalDateTime parse(String text, DateOrder order) {
    List<Pattern> forms = new ArrayList<>(Forms.PLAIN);
    if (order != DateOrder.UNKNOWN) {
      forms.add(order == DateOrder.DAY_FIRST ? Forms.DAY_FIRST : Forms.MONTH_FIRST);
    }
    for (Pattern form : forms) {
      Matcher parts = form.matcher(text.strip());
      if (parts.matches()) {
        try {
          return day(parts).atTime(timeOfDay(parts));
        } catch (DateTimeException e) {
          throw new BadInputException(
              "The calendar has no date " + Names.quote(text.strip()) + ".");
        }
      }
    }
    return null;
  }

  /** Whether the text is a date of which one must be told whether the day or the month is first. */
  public static boolean needsOrder(String text) {
    return Forms.DAY_FIRST.matcher(text.strip()).matches();
  }

  /**
   * The order that such a date shows by itself: by a number above 12, or by its points, which
   * nobody writes after a leading month.
   */
  public static DateOrder evidentOrder(String text) {
    Matcher parts = Forms.DAY_FIRST.matcher(text.strip());
    if (!parts.matches()) {
      return DateOrder.UNKNOWN;
    }
    if (number(parts, "month", 0) > 12) {
      return DateOrder.MONTH_FIRST;
    }
    return number(parts, "day", 0) > 12 || parts.group(2).equals(".")
        ? DateOrder.DAY_FIRST
        : DateOrder.UNKNOWN;
  }

  /** Whether the text looks like a date whose year has two digits, such as 31/03/20 or Mar-20. */
  public static boolean lacksCentury(String text) {
    return Forms.SHORT_YEAR.matcher(text.strip()).matches();
  }

  /** The date of a model time, to the second, or null outside the years 0 to 9999. */
  public static @Nullable LocalDateTime at(double time, Clock clock) {
    if (time < clock.timeOf(FIRST) || time > clock.timeOf(LAST)) {
      return null;
    }
    return clock.dateOf(time);
  }

  /** The ISO form, without the time of day if that is midnight. */
  public static String brief(LocalDateTime date) {
    return date.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? date.toLocalDate().toString()
        : date.toString();
  }

  /** The ISO form with seconds, which is the same for all cells of a column. */
  public static String full(LocalDateTime date) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date);
  }

  private static LocalDate day(Matcher parts) {
    return LocalDate.of(
        number(parts, "year", 0), month(parts.group("month")), number(parts, "day", 1));
  }

  private static Month month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Month.of(Integer.parseInt(text));
    }
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .findFirst()
        .or(() -> Languages.month(text))
        .orElseThrow(() -> new DateTimeException(text));
  }

  private static LocalTime timeOfDay(Matcher parts) {
    int hour = number(parts, "hour", 0);
    String half = parts.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    }
    String part = parts.group("part");
    int nanos = part == null ? 0 : Integer.parseInt((part + "00000000").substring(1, 10));
    return LocalTime.of(hour, number(parts, "minute", 0), number(parts, "second", 0), nanos);
  }

  private static int number(Matcher parts, String group, int absent) {
    String digits = parts.group(group);
    return digits == null || digits.isEmpty() ? absent : Integer.parseInt(digits);
  }
}
