package org.popdyn.nodes.lifetable;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** The rows of one year by season and stage, and the checked numbers in them. */
final class YearRows {
  private static final Set<String> ENDLESS = Set.of("inf", "infinity", "+", "\u221e", "open");

  private final Outline outline;
  private final RateColumns columns;
  private final Map<List<String>, Entry> rows;

  YearRows(List<Entry> year, Outline outline, RateColumns columns) {
    this.outline = outline;
    this.columns = columns;
    rows = index(year, outline.layout());
  }

  /** Refuses a year that does not have each stage once in each season. */
  static void check(List<Entry> year, YearLayout layout) {
    Map<List<String>, Entry> rows = index(year, layout);
    for (String season : layout.seasons()) {
      for (String key : layout.keys()) {
        if (!rows.containsKey(List.of(season, key))) {
          throw new BadInputException(
              "There is no row for " + subject(layout, season, key) + ". Add one.");
        }
      }
    }
  }

  private static Map<List<String>, Entry> index(List<Entry> year, YearLayout layout) {
    Map<List<String>, Entry> rows = new HashMap<>();
    Set<String> keys = Set.copyOf(layout.keys());
    for (Entry entry : year) {
      String season = entry.text(Heading.SEASON);
      String key = entry.key();
      requireUsual(keys.contains(key), key, layout.keys(), entry);
      requireUsual(layout.seasons().contains(season), season, layout.seasons(), entry);
      Entry earlier = rows.put(List.of(season, key), entry);
      if (earlier != null) {
        throw new BadInputException(
            "There are two rows for "
                + subject(layout, season, key)
                + ": "
                + earlier.place()
                + " and "
                + entry.place()
                + ". If they are of different years or places, choose the "
                + mention(LifeTableSettings.YEAR_COLUMN)
                + ".");
      }
    }
    return rows;
  }

  private static void requireUsual(boolean known, String name, List<String> usual, Entry entry) {
    if (!known) {
      throw new BadInputException(
          Names.quote(name)
              + " in "
              + entry.place()
              + " is not in the other years."
              + Names.suggest(name, usual));
    }
  }

  private static String subject(YearLayout layout, String season, String key) {
    return (layout.ages() == null ? Names.quote(key) : "age " + key)
        + (season.isEmpty() ? "" : " in " + Names.quote(season));
  }

  private List<String> address(int season, int stage) {
    return List.of(
        outline.seasons().get(season),
        outline.keys().get(stage - (outline.addsNewborns() ? 1 : 0)));
  }

  /** False only for the ages that a cohort did not reach. */
  boolean has(int season, int stage) {
    return rows.containsKey(address(season, stage));
  }

  Entry entry(int season, int stage) {
    return requireNonNull(rows.get(address(season, stage)));
  }

  boolean isEndless(int season, int stage) {
    return ENDLESS.contains(entry(season, stage).text(Heading.DURATION).toLowerCase(Locale.ROOT));
  }

  /** A number of 0 or more. */
  double amount(Heading heading, int season, int stage) {
    Entry entry = entry(season, stage);
    if (!entry.has(heading)) {
      throw missing(heading, season, stage, "Fill it in, with 0 if that is meant.");
    }
    double value = entry.number(heading);
    if (!Double.isFinite(value)) {
      String text = entry.text(heading);

      throw fault(
          heading,
          season,
          stage,
          "which is not a number."
              + (text.contains(",")
                  ? " Write decimals with a point, and nothing between thousands."
                  : ""));
    }
    if (value < 0) {
      throw fault(heading, season, stage, "but it must be 0 or more.");
    }
    return Math.abs(value);
  }

  /** A number from 0 to 1. */
  double share(Heading heading, int season, int stage) {
    double value = amount(heading, season, stage);
    if (value > 1) {
      throw fault(
          heading,
          season,
          stage,
          (columns.caption(heading).zeros() > 0
                  ? "but a chance is at most 100%."
                  : "but a chance is at most 1: write 80% as 0.8.")
              + (heading == Heading.SURVIVAL
                  ? " If these are numbers alive, choose them as the "
                      + mention(Heading.LX.setting())
                      + "."
                  : ""));
    }
    return value;
  }

  BadInputException missing(Heading heading, int season, int stage, String advice) {
    return new BadInputException(cell(heading, season, stage) + " is missing. " + advice);
  }

  /** The complaint goes on from a sentence that gives the cell and its content. */
  BadInputException fault(Heading heading, int season, int stage, String complaint) {
    return new BadInputException(
        cell(heading, season, stage)
            + " is "
            + Names.quote(entry(season, stage).text(heading))
            + ", "
            + complaint);
  }

  private String cell(Heading heading, int season, int stage) {
    List<String> address = address(season, stage);
    return columns.quoted(heading)
        + " of "
        + subject(outline.layout(), address.get(0), address.get(1))
        + " ("
        + entry(season, stage).place()
        + ")";
  }
}
