package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.AgeRanges.Range;
import org.popdyn.nodes.table.TableSpec;

/** Finds, for each observed class, the part of the modelled population that it stands for. */
final class Pools {
  private static final double ROUNDING = 1e-9;

  /**
   * The modelled individuals in an observed class.
   *
   * @param error how far that may be off, for want of ages in the data
   * @param missing how many more there may be beyond the data's oldest age
   */
  record Count(double size, double error, double missing) {
    Count plus(Count other) {
      return new Count(size + other.size, error + other.error, missing + other.missing);
    }
  }

  private final Structure model;
  private final List<String> poolLabels = new ArrayList<>();

  /** What each observed class holds: the ages of a density, or else some of the model's classes. */
  private final List<Range> poolAges = new ArrayList<>();

  private final List<List<Integer>> poolMembers = new ArrayList<>();

  /** The observed class that has taken each of the model's. */
  private final Map<Integer, String> owners = new HashMap<>();

  private final List<String> unobserved = new ArrayList<>();
  private String reading = "";

  Pools(Structure model, Collection<String> labels, String ends, Monitor monitor) {
    this.model = model;
    List<String> names = model.axis().names();
    if (model.isDensity()) {
      integrate(ranges(labels, ends), monitor);
      return;
    }
    if (labels.stream().allMatch(label -> members(label, names) != null)
        || !areAges(names)
        || !areAges(labels)) {
      matchNames(labels);
    } else {
      matchAges(ranges(labels, ends));
    }
    IntStream.range(0, names.size())
        .filter(i -> !owners.containsKey(i))
        .forEach(i -> unobserved.add(names.get(i)));
  }

  /** The observed classes, in the order of the model's classes, or of age. */
  List<String> labels() {
    return poolLabels;
  }

  /** What a profile of the model has in each of them. */
  List<Count> counts(double[] profile) {
    if (model.isDensity()) {
      AgeIntegral integral = new AgeIntegral(model.places(), profile);
      return poolAges.stream().map(range -> count(integral, range)).toList();
    }
    return poolMembers.stream()
        .map(members -> new Count(members.stream().mapToDouble(i -> profile[i]).sum(), 0, 0))
        .toList();
  }

  /** The modelled classes or ages that are in no observed class. */
  List<String> unobserved() {
    return unobserved;
  }

  /** Sentences that say how ranges of age were read, or nothing. */
  String reading() {
    return reading;
  }

  /** Whether a column of this name could hold the counts of an observed class. */
  static boolean mayMatch(Structure model, String label) {
    List<String> names = model.axis().names();
    return members(label, names) != null || (areAges(names) && AgeRanges.parse(label) != null);
  }

  /**
   * The position of a name; else of the only one that differs in case, punctuation or a plural; or
   * -1.
   */
  static int namesake(String name, List<String> names) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    int[] alike =
        IntStream.range(0, names.size())
            .filter(i -> stem(names.get(i)).equals(stem(name)))
            .toArray();
    return alike.length == 1 && !name.isBlank() ? alike[0] : -1;
  }

  /** Between digits, punctuation counts: 1-4 is not 14. */
  private static String stem(String name) {
    String plain =
        TableSpec.plain(
            name.replaceAll("(?<=\\d)\\.(?=\\d)", ":").replaceAll("(?<=\\d)[\\h_–-]+(?=\\d)", "~"));
    return plain.length() > 3 && plain.endsWith("s")
        ? plain.substring(0, plain.length() - 1)
        : plain;
  }

  /** The classes that a label such as "juvenile + subadult" names, or null. */
  private static @Nullable List<Integer> members(String label, List<String> names) {
    int whole = namesake(label, names);
    List<Integer> parts =
        whole >= 0
            ? List.of(whole)
            : Arrays.stream(label.split("\\+", -1))
                .map(part -> namesake(part.strip(), names))
                .toList();
    return parts.contains(-1) ? null : parts;
  }

  private static boolean areAges(Collection<String> labels) {
    return labels.stream().allMatch(label -> AgeRanges.parse(label) != null);
  }

  private List<Range> ranges(Collection<String> labels, String ends) {
    for (String label : labels) {
      if (AgeRanges.parse(label) == null) {
        throw new BadInputException(
            "The column "
                + Names.quote(label)
                + " is not named as an age class, such as 5-9 or 10+. Rename it, or choose the observed counts.");
      }
    }
    List<Range> ranges = AgeRanges.read(labels, ends);
    Range example =
        ranges.stream()
            .filter(r -> Double.isFinite(r.to()))
            .max(Comparator.comparing(r -> r.from() > 0))
            .orElse(ranges.get(0));
    reading = "Class " + example.reading() + ".";
    return ranges;
  }

  private void integrate(List<Range> ranges, Monitor monitor) {
    double[] ages = model.places();
    double reached = ages[0];
    for (Range range : ranges) {
      if (range.from() < ages[0]) {
        throw new BadInputException(
            "The class "
                + range.reading()
                + ", but the data begins at age "
                + Numbers.brief(ages[0])
                + ".");
      }
      skip(reached, range.from());
      reached = range.to();
      poolLabels.add(range.label());
      poolAges.add(range);
    }
    skip(reached, model.oldest());
    if (reached > model.oldest()) {
      reading += " The modelled ages end at " + Numbers.brief(model.oldest()) + ".";
    }
    List<String> beyond =
        ranges.stream().filter(r -> r.from() >= model.oldest()).map(Range::label).toList();
    if (!beyond.isEmpty()) {
      monitor.warn(
          "The data ends at age "
              + Numbers.brief(model.oldest())
              + ", so the model has nobody in "
              + Names.list(beyond)
              + ". Check that both count age in the same unit, and that the density was written up to the oldest age that is reached.");
    }
  }

  private Count count(AgeIntegral integral, Range range) {
    // A class that lies wholly beyond the data has a warning of its own.
    return new Count(
        integral.between(range.from(), range.to()),
        integral.error(range.from(), range.to()),
        range.from() < model.oldest() ? integral.beyond(range.to()) : 0);
  }

  private void skip(double from, double to) {
    if (Math.min(to, model.oldest()) > from) {
      unobserved.add(Numbers.brief(from) + " to " + Numbers.brief(Math.min(to, model.oldest())));
    }
  }

  private void matchNames(Collection<String> labels) {
    List<String> names = model.axis().names();
    Map<String, List<Integer>> matched = new LinkedHashMap<>();
    for (String label : labels) {
      List<Integer> members = members(label, names);
      if (members == null) {
        throw new BadInputException(
            Names.quote(label)
                + " is not one of the model's classes."
                + Names.suggest(label, names)
                + " For several classes together, join their names with +.");
      }
      matched.put(label, members);
    }
    matched.entrySet().stream()
        .sorted(Comparator.comparing(entry -> Collections.min(entry.getValue())))
        .forEach(entry -> add(entry.getKey(), entry.getValue()));
  }

  /**
   * The classes of a Leslie model are named by their first ages, and can be joined but not split.
   */
  private void matchAges(List<Range> ranges) {
    List<String> names = model.axis().names();
    double[] starts =
        names.stream()
            .mapToDouble(name -> Objects.requireNonNull(AgeRanges.parse(name)).from())
            .toArray();
    double last = Arrays.stream(starts).max().orElse(0);
    DoublePredicate isStart =
        age -> Arrays.stream(starts).anyMatch(start -> Math.abs(start - age) < ROUNDING);
    for (Range range : ranges) {
      if (!isStart.test(range.from()) || !(isStart.test(range.to()) || range.to() > last)) {
        throw new BadInputException(
            "The class "
                + range.reading()
                + ", which is not made of whole classes of the model: "
                + Names.list(names)
                + ". Join observed classes so that each begins and ends where one of these does.");
      }
      add(
          range.label(),
          IntStream.range(0, starts.length)
              .filter(i -> starts[i] > range.from() - ROUNDING && starts[i] < range.to() - ROUNDING)
              .boxed()
              .toList());
    }
  }

  private void add(String label, List<Integer> members) {
    for (int member : members) {
      String other = owners.put(member, label);
      if (other != null) {
        throw new BadInputException(
            "The classes "
                + Names.quote(other)
                + " and "
                + Names.quote(label)
                + " overlap: both hold "
                + Names.quote(model.axis().names().get(member))
                + ". Count each class once.");
      }
    }
    poolLabels.add(label);
    poolMembers.add(members);
  }
}
