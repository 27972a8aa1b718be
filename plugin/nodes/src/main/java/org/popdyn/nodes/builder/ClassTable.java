package org.popdyn.nodes.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.biology.AgeClass;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/** Reads age classes from a table with a row for each, and checks that they fit together. */
final class ClassTable {
  private static final Setting<String> FROM = column("from", "First age column", true);
  private static final Setting<String> TO = column("to", "End age column", false);
  private static final Setting<String> DEATH = column("death", "Death rate column", true);
  private static final Setting<String> FERTILITY = column("fertility", "Fertility column", true);
  private static final Setting<String> PROTECTED =
      column("protected", "Protected death rate column", true)
          .when(
              settings ->
                  NestingSettings.AGES.allowsTable(settings)
                      && NestingSettings.protectsByColumn(settings));
  private static final List<Setting<String>> NUMBERS =
      List.of(
          column("cool-females", "Column of females born in region 1", true),
          column("mixed-females", "Column of females born in region 2", true),
          column("mixed-males", "Column of males born in region 2", true),
          column("warm-males", "Column of males born in region 3", true));

  /** Ages that differ by less than this share of their size are the same, but for rounding. */
  private static final double ROUNDING = 1e-12;

  private final TableSpec spec;
  private final int from;
  private final int to;
  private final int death;
  private final int fertility;
  private final int protectedDeath;
  private final List<Integer> numbers = new ArrayList<>();

  private ClassTable(Settings settings, TableSpec spec) {
    this.spec = spec;
    from =
        ColumnName.find(
            FROM,
            settings,
            spec,
            "from",
            "from_age",
            "age_from",
            "min_age",
            "age_min",
            "start_age",
            "age_start",
            "lower",
            "start",
            "age");
    to =
        ColumnName.find(
            TO, settings, spec, "to", "to_age", "age_to", "max_age", "age_max", "end_age",
            "age_end", "upper", "end", "until");
    if (to < 0) {
      require(FROM, from, "the age at which each class begins");
    }
    death =
        ColumnName.find(DEATH, settings, spec, "death", "death_rate", "mortality", "deaths", "d");
    require(DEATH, death, "the death rates");
    fertility =
        ColumnName.find(
            FERTILITY,
            settings,
            spec,
            "fertility",
            "fecundity",
            "birth_rate",
            "births",
            "birth",
            "b");
    require(FERTILITY, fertility, "the fertilities");
    protectedDeath =
        settings.applies(PROTECTED)
            ? ColumnName.find(
                PROTECTED, settings, spec, "protected", "protected_death", "death_after")
            : -1;
    if (settings.applies(PROTECTED)) {
      require(PROTECTED, protectedDeath, "the death rates under protection");
    }
    findNumbers(settings);
  }

  /** Finds the columns, and refuses a table that lacks one. */
  static ClassTable of(Settings settings, TableSpec spec) {
    return new ClassTable(settings, spec);
  }

  static List<Setting<?>> settings() {
    List<Setting<?>> all = new ArrayList<>(List.of(FROM, TO, DEATH, FERTILITY, PROTECTED));
    all.addAll(NUMBERS);
    return all;
  }

  private static Setting<String> column(String key, String label, boolean numeric) {
    return Setting.of(
            key + "-column", label, new ColumnName(NestingSettings.AGES.port(), numeric, "guessed"))
        .when(NestingSettings.AGES::allowsTable)
        .asAdvanced();
  }

  private void findNumbers(Settings settings) {
    for (int group = 0; group < NUMBERS.size(); group++) {
      numbers.add(ColumnName.find(NUMBERS.get(group), settings, spec, AgeClass.GROUPS.get(group)));
    }
    if (numbers.stream().allMatch(column -> column < 0)) {
      numbers.clear();
    }
    for (int group = 0; group < numbers.size(); group++) {
      require(
          NUMBERS.get(group),
          numbers.get(group),
          "these starting numbers, since the table gives others");
    }
  }

  private void require(Setting<String> setting, int column, String content) {
    if (column < 0) {
      throw ColumnName.missing(setting, content, spec);
    }
  }

  /** An end under an unknown heading would otherwise leave the last class open. */
  void warnOfStrangers(Monitor monitor) {
    List<Integer> read = new ArrayList<>(List.of(from, to, death, fertility, protectedDeath));
    read.addAll(numbers);
    read.add(spec.guess("class", "age_class", "stage", "name", "label"));
    UnreadColumns.warn(
        NestingSettings.AGES.port().key(),
        spec,
        read,
        "The columns that count are named 'from', 'to', 'death' and 'fertility', and for starting numbers "
            + Names.list(AgeClass.GROUPS)
            + ", unless others are chosen."
            + (protectedDeath < 0
                ? " Protected death rates count only if "
                    + Names.quote(NestingSettings.PROTECTION.label())
                    + " takes them from the table."
                : ""),
        monitor);
  }

  /** The classes in the order of age, each with both its bounds. */
  List<ClassRow> read(Table table) {
    List<ClassRow> rows = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (!isBlank(row)) {
            rows.add(read(row));
            Limits.checkStates(rows.size() * AgeClass.GROUPS.size());
          }
        });
    if (rows.isEmpty()) {
      throw new BadInputException("The classes table has no rows. Give one for each age class.");
    }
    rows.sort(Comparator.comparingDouble(from >= 0 ? ClassRow::from : ClassRow::to));
    List<ClassRow> joined = new ArrayList<>();
    double reached = 0;
    for (int j = 0; j < rows.size(); j++) {
      ClassRow row = rows.get(j);
      double next = j + 1 < rows.size() ? rows.get(j + 1).from() : Double.POSITIVE_INFINITY;
      if (from >= 0) {
        requireJoined(row, reached, j == 0 ? "" : rows.get(j - 1).place());
      }
      double end = to >= 0 ? row.to() : next;
      if (end <= reached) {
        throw fault(
            row.place(),
            to >= 0 && from >= 0
                ? "The class ends at age " + Numbers.brief(end) + ", which is not after it begins."
                : "The class is empty, because its bound "
                    + (row.isOpen()
                        ? "is left open twice."
                        : Numbers.brief(end) + " is repeated."));
      }
      joined.add(row.between(reached, end));
      reached = end;
    }
    return joined;
  }

  private boolean isBlank(Row row) {
    for (int column = 0; column < spec.size(); column++) {
      if (!row.isMissing(column)) {
        return false;
      }
    }
    return true;
  }

  private static void requireJoined(ClassRow row, double reached, String earlier) {
    if (Math.abs(row.from() - reached) <= ROUNDING * row.from()) {
      return;
    }
    String begins = "The class begins at age " + Numbers.brief(row.from());
    if (earlier.isEmpty()) {
      throw fault(row.place(), begins + ", and none is younger. The first must begin at age 0.");
    }
    String other = "the class in " + earlier;
    throw fault(
        row.place(),
        begins
            + (row.from() < reached ? ", so it overlaps " : ", which leaves a gap after ")
            + other
            + (Double.isInfinite(reached)
                ? ", which has no end"
                : ", which ends at " + Numbers.brief(reached))
            + ". Each class must begin at the age at which the one before it ends.");
  }

  private ClassRow read(Row row) {
    double end = to < 0 ? Double.NaN : isOpen(row) ? Double.POSITIVE_INFINITY : cell(row, to);
    double births = cell(row, fertility);
    // Such a class neither drives the births nor keeps its numbers in a consistent start.
    boolean spared = births == 0 && numbers.stream().allMatch(row::isMissing);
    return new ClassRow(
        row.place(),
        from < 0 ? Double.NaN : cell(row, from),
        end,
        cell(row, death),
        births,
        protectedDeath < 0 || row.isMissing(protectedDeath)
            ? Double.NaN
            : cell(row, protectedDeath),
        spared ? List.of() : numbers.stream().map(column -> cell(row, column)).toList());
  }

  private boolean isOpen(Row row) {
    String text = String.valueOf(row.text(to)).strip().toLowerCase(Locale.ROOT);
    return row.isMissing(to) || Set.of("inf", "infinity", "+", "\u221e").contains(text);
  }

  private double cell(Row row, int column) {
    String name = Names.quote(spec.column(column).name());
    double value = row.number(column);
    if (row.isMissing(column)) {
      throw fault(row.place(), name + " is missing. Fill it in, with 0 if that is meant.");
    }
    if (!Double.isFinite(value) || value < 0) {
      throw fault(
          row.place(),
          name
              + " must be a number of 0 or more, not "
              + Names.quote(String.valueOf(row.text(column)))
              + ".");
    }
    return value;
  }

  private static BadInputException fault(String place, String problem) {
    return new BadInputException("The classes table, " + place + ": " + problem);
  }
}
