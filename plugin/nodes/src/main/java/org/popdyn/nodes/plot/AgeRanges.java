package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.AgeSettings.AUTO;
import static org.popdyn.nodes.plot.AgeSettings.CLASS_ENDS;
import static org.popdyn.nodes.plot.AgeSettings.INCLUDED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.lifetable.Age;
import org.popdyn.nodes.setting.BadSettingException;

/**
 * Reads observed age classes. A census writes 0-4, 5-9 for what a modeller writes as 0-5, 5-10, so
 * the end of a class is read from how the classes meet.
 */
final class AgeRanges {
  private static final double ROUNDING = 1e-9;
  private static final Pattern WORDS =
      Pattern.compile("(?i)^age[sd]?[\\h_]*|\\h*(years?|yrs?|y|months?|weeks?|days?)\\.?(?=\\+?$)");

  /** The ages from one up to, but without, another, which may be infinite. */
  record Range(String label, double from, double to) {
    String reading() {
      return Names.quote(label)
          + " holds the ages from "
          + Numbers.brief(from)
          + (Double.isInfinite(to) ? " on" : " to under " + Numbers.brief(to));
    }
  }

  private record Written(String label, Age age) {
    boolean isSingle() {
      return !age.open() && Double.isNaN(age.to());
    }

    /** Whether its end is written, and may or may not be a part of it. */
    boolean isRange() {
      return age.grain() > 0;
    }
  }

  private final List<Written> classes;

  /** The step of the last digit to which ends are written, but at most 1. */
  private final double grain;

  private AgeRanges(List<Written> classes) {
    this.classes = classes;
    grain =
        classes.stream().filter(Written::isRange).mapToDouble(c -> c.age().grain()).min().orElse(1);
  }

  /** The age or the range of ages that a label spells, or null. */
  static @Nullable Age parse(String label) {
    String text = WORDS.matcher(label.strip()).replaceAll("");
    // A stage that begins at age 0.5 is named age0_5.
    double number = Numbers.parse(label.startsWith("age") ? text.replace('_', '.') : text);
    return number >= 0 ? new Age(number + 0.0, Double.NaN, 0, false) : Age.ofClass(text);
  }

  /** The ranges in order of age. Every label must be one that {@link #parse} reads. */
  static List<Range> read(Collection<String> labels, String ends) {
    AgeRanges reader =
        new AgeRanges(
            labels.stream()
                .map(label -> new Written(label, Objects.requireNonNull(parse(label))))
                .sorted(Comparator.comparingDouble(written -> written.age().from()))
                .toList());
    return reader.ranges(ends);
  }

  private List<Range> ranges(String ends) {
    for (int i = 1; i < classes.size(); i++) {
      Age before = classes.get(i - 1).age();
      double from = classes.get(i).age().from();
      if (before.open() || before.from() == from || before.to() > from + ROUNDING) {
        throw overlap(i);
      }
    }
    boolean ranged = classes.stream().anyMatch(Written::isRange);
    boolean included = ranged && (ends.equals(AUTO) ? includesEnds() : ends.equals(INCLUDED));
    double single = ranged ? grain : singleWidth();
    List<Range> ranges = new ArrayList<>();
    for (int i = 0; i < classes.size(); i++) {
      Written written = classes.get(i);
      Age age = written.age();
      double to =
          age.open()
              ? Double.POSITIVE_INFINITY
              : written.isSingle() ? age.from() + single : age.to();
      to += included && written.isRange() && !isInfancy(i) ? grain : 0;
      double next =
          i + 1 < classes.size() ? classes.get(i + 1).age().from() : Double.POSITIVE_INFINITY;
      if (to > next + ROUNDING) {
        throw overlap(i + 1);
      }
      if (to <= age.from()) {
        throw new BadInputException(
            "The class "
                + Names.quote(written.label())
                + " ends where it begins, so it holds no ages.");
      }
      ranges.add(new Range(written.label(), age.from(), to > next - ROUNDING ? next : to));
    }
    return ranges;
  }

  /** Life tables write 0-1 for the first year, even before 1-4 and 5-9. */
  private boolean isInfancy(int i) {
    Age age = classes.get(i).age();
    return i == 0
        && classes.size() > 1
        && age.from() == 0
        && age.to() == 1
        && classes.get(1).age().from() == 1;
  }

  private boolean includesEnds() {
    int touching = -1;
    int stepping = -1;
    for (int i = 1; i < classes.size(); i++) {
      double gap = classes.get(i).age().from() - classes.get(i - 1).age().to();
      if (classes.get(i - 1).isRange()) {
        touching = Math.abs(gap) < ROUNDING && !isInfancy(i - 1) ? i : touching;
        stepping = Math.abs(gap - grain) < ROUNDING ? i : stepping;
      }
    }
    if (touching >= 0 && stepping >= 0) {
      throw new BadSettingException(
          CLASS_ENDS,
          "Either the observed classes "
              + pair(touching)
              + " overlap, or there is a gap between "
              + pair(stepping)
              + ". Mend the classes, or choose where they end.");
    }
    if (touching < 0 && stepping < 0 && !isInfancy(0)) {
      Written range = classes.stream().filter(Written::isRange).findFirst().orElseThrow();
      throw new BadSettingException(
          CLASS_ENDS,
          "The observed class "
              + Names.quote(range.label())
              + " may end at age "
              + Numbers.brief(range.age().to())
              + " or at "
              + Numbers.brief(range.age().to() + grain)
              + ", and no other class shows which. Choose where classes end.");
    }
    return stepping >= 0;
  }

  /** Single ages, such as 0, 5, 10, are the first ages of classes of one width. */
  private double singleWidth() {
    double[] gaps =
        IntStream.range(1, classes.size())
            .filter(i -> classes.get(i - 1).isSingle())
            .mapToDouble(i -> classes.get(i).age().from() - classes.get(i - 1).age().from())
            .toArray();
    double width = gaps.length == 0 ? 1 : gaps[0];
    String labels = Names.list(classes.stream().map(Written::label).toList());
    if (Arrays.stream(gaps).anyMatch(gap -> Math.abs(gap - width) > 1e-6 * width)) {
      throw new BadInputException(
          "The ages "
              + labels
              + " are unevenly spaced, so it is not clear where each class ends. Write ranges such as 5-9, or add the absent ages with a count of 0.");
    }
    if (gaps.length > 0 && Math.abs(2 * classes.get(0).age().from() - width) < ROUNDING) {
      throw new BadInputException(
          "The ages "
              + labels
              + " may be the beginnings or the middles of their classes. Write ranges such as 0-5.");
    }
    return width;
  }

  private String pair(int second) {
    return Names.quote(classes.get(second - 1).label())
        + " and "
        + Names.quote(classes.get(second).label());
  }

  private BadInputException overlap(int second) {
    return new BadInputException(
        "The classes "
            + pair(second)
            + " overlap. Mend them, so that each age is in one class only.");
  }
}
