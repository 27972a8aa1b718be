package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The individuals of one group, each as what it adds to the group's sums. */
final class Sample {
  /** What one record adds to one sum. */
  record Amount(Slot slot, double value) {}

  /** The sums over a sample, or over a bootstrap replicate of it. */
  static final class Tally {
    private final Sample sample;
    private final double[] sums;

    private Tally(Sample sample, double[] sums) {
      this.sample = sample;
      this.sums = sums;
    }

    double get(Slot slot) {
      Integer position = sample.positions.get(slot);
      return position == null ? 0 : sums[position];
    }

    /** The fates that anybody in the whole sample had from this stage. */
    List<String> fates(String stage) {
      return sample.fates.getOrDefault(stage, List.of());
    }

    /** How many censuses the recruits come from. One of some of the plots counts as their share. */
    double censuses() {
      return sample.censuses;
    }
  }

  /** Individuals with the same history, which a replicate need not tell apart. */
  private static final class Alike {
    private final int[] slots;
    private final double[] values;
    private final long count;

    Alike(List<Amount> history, long count, Map<Slot, Integer> positions) {
      slots =
          history.stream()
              .mapToInt(amount -> requireNonNull(positions.get(amount.slot())))
              .toArray();
      values = history.stream().mapToDouble(Amount::value).toArray();
      this.count = count;
    }

    void addTo(double[] sums, long times) {
      for (int i = 0; i < slots.length; i++) {
        sums[slots[i]] += (double) times * values[i];
      }
    }
  }

  /** Collects a sample. */
  static final class Builder {
    private final Map<List<Amount>, Long> nameless = new HashMap<>();
    private final Map<List<String>, List<Amount>> named = new HashMap<>();
    private final Map<Amount, Amount> shared = new HashMap<>();
    private final List<Amount> totals = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Double> censuses = new ArrayList<>();

    /** Adds a census whose recruits are known in this share of its plots. */
    void addCensus(double share) {
      censuses.add(share);
    }

    void addNote(String sentence) {
      notes.add(sentence);
    }

    /** Adds to a sum that belongs to the census, not to any individual. */
    void addTotal(Slot slot, double value) {
      totals.add(new Amount(slot, value));
    }

    void add(Sighting sighting, List<Amount> amounts) {
      if (sighting.id().isEmpty()) {
        nameless.merge(summed(amounts), sighting.count(), Long::sum);
      } else {
        List<Amount> history = named.computeIfAbsent(sighting.id(), id -> new ArrayList<>());
        amounts.forEach(amount -> history.add(shared.computeIfAbsent(amount, unused -> amount)));
      }
    }

    Sample build() {
      Map<List<Amount>, Long> histories = new HashMap<>(nameless);
      named.values().forEach(amounts -> histories.merge(summed(amounts), 1L, Long::sum));
      return new Sample(
          histories,
          summed(totals),
          censuses.stream().sorted().mapToDouble(share -> share).sum(),
          notes);
    }

    private static List<Amount> summed(List<Amount> amounts) {
      Map<Slot, Double> sums = new TreeMap<>();
      amounts.stream()
          .sorted(ORDER)
          .forEach(amount -> sums.merge(amount.slot(), amount.value(), Double::sum));
      return sums.entrySet().stream().map(sum -> new Amount(sum.getKey(), sum.getValue())).toList();
    }
  }

  private static final Comparator<Amount> ORDER =
      Comparator.comparing(Amount::slot).thenComparingDouble(Amount::value);

  private final Map<Slot, Integer> positions = new HashMap<>();
  private final Map<String, List<String>> fates = new HashMap<>();
  private final List<Alike> kinds;
  private final List<Amount> totals;
  private final long size;
  private final double censuses;
  private final List<String> notes;

  private Sample(
      Map<List<Amount>, Long> histories, List<Amount> totals, double censuses, List<String> notes) {
    this.notes = List.copyOf(notes);
    this.totals = totals;
    this.censuses = censuses;
    Stream.concat(histories.keySet().stream().flatMap(List::stream), totals.stream())
        .map(Amount::slot)
        .distinct()
        .sorted()
        .forEach(
            slot -> {
              positions.put(slot, positions.size());
              if (slot.kind() == Slot.Kind.FATE) {
                fates.computeIfAbsent(slot.stage(), stage -> new ArrayList<>()).add(slot.of());
              }
            });
    // A fixed order makes the replicates independent of the order of the rows.
    kinds =
        histories.entrySet().stream()
            .sorted(
                (one, other) ->
                    Arrays.compare(
                        one.getKey().toArray(Amount[]::new),
                        other.getKey().toArray(Amount[]::new),
                        ORDER))
            .map(history -> new Alike(history.getKey(), history.getValue(), positions))
            .toList();
    size = kinds.stream().mapToLong(kind -> kind.count).sum();
  }

  /** Sentences on what was left out of the recruits, or is doubtful in them. */
  List<String> notes() {
    return notes;
  }

  Tally tally() {
    double[] sums = new double[positions.size()];
    kinds.forEach(kind -> kind.addTo(sums, kind.count));
    totals.forEach(total -> sums[requireNonNull(positions.get(total.slot()))] = total.value());
    return new Tally(this, sums);
  }

  /**
   * As many individuals, drawn with replacement: a multinomial draw, made one binomial at a time.
   * Recruits are a Poisson count from the fruits that there really were.
   */
  Tally resample(Draws draws) {
    double[] sums = new double[positions.size()];
    long wanted = size;
    long left = size;
    for (Alike kind : kinds) {
      long drawn = draws.binomial(wanted, (double) kind.count / (double) left);
      kind.addTo(sums, drawn);
      wanted -= drawn;
      left -= kind.count;
    }
    for (Amount total : totals) {
      sums[requireNonNull(positions.get(total.slot()))] =
          total.slot().kind() == Slot.Kind.RECRUITED
              ? (double) draws.poisson(total.value())
              : total.value();
    }
    return new Tally(this, sums);
  }
}
