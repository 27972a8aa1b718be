package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.Heading.AGE;
import static org.popdyn.nodes.lifetable.Heading.END;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.Table;

/**
 * The rows of an {@link AgeTable} in the order of age. Their classes neither overlap nor leave
 * gaps.
 */
public final class AgeRows {
  private static final Set<String> NO_END = Set.of("", "inf", "infinity", "+", "\u221e");
  private static final int MOST_ROWS = 10_000;

  private final AgeTable table;
  private final List<Entry> entries;
  private final List<Age> ages;
  private final double end;

  AgeRows(AgeTable table, Table source, Monitor monitor) {
    this.table = table;
    if (source.rowCount() > MOST_ROWS) {
      throw new BadInputException(
          place() + "There are more than 10,000 rows, which is the limit. Join some classes.");
    }
    List<Entry> rows = new ArrayList<>(placed(() -> Entry.read(source, table.columns(), monitor)));
    AgeReader reader = placed(() -> new AgeReader(rows, table.columns(), this::ageOf));
    rows.sort(Comparator.comparingDouble(entry -> reader.age(entry).from()));
    entries = List.copyOf(rows);
    ages = entries.stream().map(reader::age).toList();
    IntStream.range(1, size()).forEach(this::requireOwnAges);
    end = reader.end();
    if (end <= from(size() - 1)) {
      throw fault(size() - 1, END, "but the class must end after it begins.");
    }
  }

  public int size() {
    return entries.size();
  }

  /** The age at which a class begins. */
  public double from(int row) {
    return ages.get(row).from();
  }

  /**
   * The age at which it ends. A last class for which the table gives none is as wide as the one
   * before it, and an only one is 1 wide.
   */
  public double to(int row) {
    if (row + 1 < size()) {
      return from(row + 1);
    }
    double to = hasEnd() ? end : row == 0 ? from(0) + 1 : 2 * from(row) - from(row - 1);
    return Numbers.parse(String.format(Locale.ROOT, "%.14g", to));
  }

  /** Whether the last class is written as having no end, as in 10+. */
  public boolean isOpen() {
    return ages.get(size() - 1).open();
  }

  /** Whether the table gives the end of the last class. */
  public boolean hasEnd() {
    return !Double.isNaN(end);
  }

  /** The number of individuals in a class. */
  public double count(int row) {
    return amount(row, Heading.COUNT);
  }

  /** The refusal of a class's number of individuals. */
  public BadInputException countFault(int row, String complaint) {
    return fault(row, Heading.COUNT, complaint);
  }

  public AgeTable table() {
    return table;
  }

  boolean has(int row, Heading heading) {
    return entries.get(row).has(heading);
  }

  /** A cell that must hold a number of 0 or more. */
  double amount(int row, Heading heading) {
    if (!has(row, heading)) {
      throw new BadInputException(
          place() + cell(row, heading) + " is missing. Fill it in, with 0 if that is meant.");
    }
    double value = entries.get(row).number(heading);
    if (!(value >= 0 && Double.isFinite(value))) {
      throw fault(
          row, heading, value < 0 ? "but it cannot be negative." : "which is not a number.");
    }
    return value + 0.0;
  }

  BadInputException fault(int row, Heading heading, String complaint) {
    return new BadInputException(
        place()
            + cell(row, heading)
            + " is "
            + Names.quote(entries.get(row).text(heading))
            + ", "
            + complaint);
  }

  private String cell(int row, Heading heading) {
    Entry entry = entries.get(row);
    return table.columns().quoted(heading)
        + " in "
        + entry.place()
        + (heading == AGE ? "" : ", at age " + entry.text(AGE) + ",");
  }

  private String place() {
    return "The " + table.port().key() + " table: ";
  }

  private <T> T placed(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new BadInputException(place() + e.getMessage());
    }
  }

  /** An end in a column of its own is never part of the class. */
  private @Nullable Age ageOf(Entry entry) {
    Age age = Age.of(entry, AGE);
    if (age == null || age.hasEnd() || !table.columns().has(END)) {
      return age;
    }
    boolean open = NO_END.contains(entry.text(END).toLowerCase(Locale.ROOT));
    if (!open && !Double.isFinite(entry.number(END))) {
      throw new BadInputException(
          table.columns().quoted(END)
              + " in "
              + entry.place()
              + " is "
              + Names.quote(entry.text(END))
              + ", which is no age. Leave it empty for a class without an end.");
    }
    return new Age(age.from(), open ? Double.NaN : entry.number(END), 0, open);
  }

  private void requireOwnAges(int row) {
    if (from(row) == from(row - 1)) {
      throw fault(
          row,
          AGE,
          "so the class overlaps that in "
              + entries.get(row - 1).place()
              + ". Give each age once, for one year, site and sex.");
    }
    // After 0-1 and 1-2 a range leaves out its end, so 3-4 leaves a gap.
    if (endsEarly(row - 1) && IntStream.range(0, size() - 1).anyMatch(this::endsAtNext)) {
      throw fault(
          row - 1,
          AGE,
          "but the next class begins at "
              + Numbers.brief(from(row))
              + ", where others begin as the one before ends. Add a row for the ages between them, or write all ranges in one way.");
    }
  }

  private boolean endsEarly(int row) {
    return ages.get(row).grain() > 0
        && from(row + 1) - ages.get(row).to() > ages.get(row).grain() / 2;
  }

  private boolean endsAtNext(int row) {
    return ages.get(row).grain() > 0 && !endsEarly(row);
  }
}
