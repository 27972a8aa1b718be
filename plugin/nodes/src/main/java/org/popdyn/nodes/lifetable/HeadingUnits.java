package org.popdyn.nodes.lifetable;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of time that headings name, as in annual_survival and "Age (months)". */
final class HeadingUnits {
  /** The columns that can hold a rate per unit of time. */
  static final List<Heading> RATES =
      List.of(Heading.SURVIVAL, Heading.MORTALITY, Heading.FERTILITY);

  /** A unit of time, and the words for it. */
  enum Unit {
    DAY(1, "day", "daily"),
    WEEK(7, "week|wk", "weekly"),
    MONTH(365.25 / 12, "month", "monthly"),
    YEAR(365.25, "year|yr|annum", "(?<!bi|semi)annual(?:ly)?|yearly");

    private final double days;
    private final Pattern noun;
    private final Pattern per;

    Unit(double days, String noun, String adjective) {
      this.days = days;
      this.noun = Pattern.compile(noun);
      per = Pattern.compile(adjective + "|(?:per|/)(?:" + noun + ")");
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<Heading, Unit> rates = new EnumMap<>(Heading.class);
  private final boolean named;
  private final Unit table;

  /** Takes the heading of each column in use. */
  HeadingUnits(Map<Heading, String> headings) {
    for (Heading rate : RATES) {
      find(headings.getOrDefault(rate, ""), unit -> unit.per)
          .ifPresent(unit -> rates.put(rate, unit));
    }
    String time = headings.getOrDefault(Heading.AGE, headings.getOrDefault(Heading.DURATION, ""));
    Optional<Unit> own = find(time, unit -> unit.noun);
    named = own.isPresent() || time.isEmpty();
    table = own.or(() -> rates.values().stream().max(Comparator.naturalOrder())).orElse(Unit.YEAR);
  }

  private static Optional<Unit> find(String heading, Function<Unit, Pattern> words) {
    String letters = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}/]", "");
    return Stream.of(Unit.values())
        .filter(unit -> words.apply(unit).matcher(letters).find())
        .findFirst();
  }

  /** A plain heading without its unit: "fertility" for "fertilityperyear". */
  static String strip(String plain) {
    String rest = plain;
    for (Unit unit : Unit.values()) {
      rest = unit.per.matcher(rest).replaceFirst("");
    }
    return rest;
  }

  /** The unit of time that a rate is given for, if its heading names one. */
  Optional<Unit> of(Heading rate) {
    return Optional.ofNullable(rates.get(rate));
  }

  /** That time in the unit of the ages or durations, or NaN. */
  double period(Heading rate) {
    return of(rate).map(unit -> unit.days / table.days).orElse(Double.NaN);
  }

  /** The unit of the ages or durations, if only a rate's heading tells it and it is no year. */
  Optional<Unit> surprising() {
    return named || table == Unit.YEAR ? Optional.empty() : Optional.of(table);
  }
}
