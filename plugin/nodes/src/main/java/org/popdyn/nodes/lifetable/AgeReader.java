package org.popdyn.nodes.lifetable;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.lifetable.Heading.AGE;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** Reads the age classes of one year, and refuses those that leave gaps or overlap. */
final class AgeReader {
  private static final double ROUNDING = 1e-9;

  private final Columns columns;
  private final Map<Entry, Age> ages = new LinkedHashMap<>();
  private final NavigableSet<Double> starts = new TreeSet<>();

  /**
   * Reads and checks the classes.
   *
   * @param ageOf gives a row's class, or null if it has none
   */
  AgeReader(List<Entry> rows, Columns columns, Function<Entry, @Nullable Age> ageOf) {
    this.columns = columns;
    for (Entry entry : rows) {
      Age age = ageOf.apply(entry);
      if (age == null) {
        throw fault(entry, "which is no age. Write it as in 3, 5-9 or 10+, or remove the row.");
      }
      ages.put(entry, age);
      starts.add(age.from());
    }
    ages.forEach(this::requireJoined);
  }

  static AgeClasses read(List<Entry> rows, RateColumns columns, Settings settings) {
    if (columns.has(Heading.DURATION) || columns.has(Heading.GROWTH)) {
      throw new BadInputException(
          "The ages in "
              + columns.quoted(AGE)
              + " already say when individuals move on, and so does "
              + columns.quoted(columns.has(Heading.GROWTH) ? Heading.GROWTH : Heading.DURATION)
              + ". If the ages are only names, choose them as the "
              + mention(Heading.STAGE.setting())
              + ".");
    }
    if (!settings.get(LifeTableSettings.STAGES).isEmpty()) {
      throw new BadSettingException(
          LifeTableSettings.STAGES, "The ages give the order. Leave this empty.");
    }
    AgeReader reader = new AgeReader(rows, columns, entry -> Age.of(entry, AGE));
    return AgeClasses.of(
        List.copyOf(reader.starts),
        settings.get(LifeTableSettings.LAST).equals("open") ? Double.NaN : reader.end(),
        settings.get(LifeTableSettings.STEP),
        columns.units().period(Heading.FERTILITY));
  }

  private void requireJoined(Entry entry, Age age) {
    Double next = starts.higher(age.from());
    if (next == null) {
      return;
    }
    if (age.open()) {
      throw fault(entry, "which has no end, but there are older ages. Only the last can be open.");
    }
    double gap = next - age.to();
    if (gap == 1 && age.grain() == 0 && columns.has(Heading.END)) {
      throw fault(
          entry,
          "and the class ends at "
              + Numbers.brief(age.to())
              + ", but the next class begins at "
              + Numbers.brief(next)
              + ". "
              + columns.quoted(Heading.END)
              + " is the first age that is no longer in a class, so add 1 to it throughout, or add a row for the ages between them.");
    }
    if (age.hasEnd() && Math.abs(gap) > ROUNDING && Math.abs(gap - age.grain()) > ROUNDING) {
      throw fault(
          entry,
          "but the next class begins at "
              + Numbers.brief(next)
              + (gap > 0
                  ? ". Add a row for the ages between them, or mend the ages."
                  : ". Mend the ages so that the classes do not overlap."));
    }
  }

  /** The age that nobody in the last class reaches, or NaN. */
  double end() {
    List<Entry> last =
        ages.keySet().stream().filter(entry -> age(entry).from() == starts.last()).toList();
    Age age = age(last.get(0));
    for (Entry entry : last) {
      if (Double.compare(age(entry).to(), age.to()) != 0) {
        throw fault(entry, "unlike in " + last.get(0).place() + ". Write the class in one way.");
      }
    }
    return age.hasEnd() && includesEnd(age) ? age.to() + age.grain() : age.to();
  }

  /** The last range is read as the one before it: 10-14 after 5-9, and 10-15 after 5-10. */
  private boolean includesEnd(Age last) {
    List<Age> ranges =
        ages.values().stream().filter(age -> age.grain() > 0 && age.from() < last.from()).toList();
    if (last.to() == last.from()) {
      return true;
    }
    if (!ranges.isEmpty()) {
      return !starts.contains(Collections.max(ranges, Comparator.comparing(Age::from)).to());
    }
    Double before = starts.lower(last.from());
    double width = before == null ? 1 : last.from() - before;
    double span = last.to() - last.from();
    return AgeClasses.isWhole((span + last.grain()) / width) || !AgeClasses.isWhole(span / width);
  }

  Age age(Entry entry) {
    return requireNonNull(ages.get(entry));
  }

  BadInputException fault(Entry entry, String complaint) {
    return new BadInputException(
        columns.quoted(AGE)
            + " in "
            + entry.place()
            + " is "
            + Names.quote(entry.text(AGE))
            + ", "
            + complaint);
  }
}
