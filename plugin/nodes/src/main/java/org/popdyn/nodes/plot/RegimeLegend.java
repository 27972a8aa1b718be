package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Mosaic.Tile;

/** Counts the kinds of point as they are read, and then makes a tile of each that occurred. */
final class RegimeLegend {
  private static final int NO_VALUE = 0xb4b4b4;

  /** What is known of one kind. Its code stands for it until the tiles are made. */
  private static final class Entry {
    private final byte code;
    private final DoubleSummaryStatistics periods = new DoubleSummaryStatistics();
    private long points;
    private boolean lacksValue;

    Entry(int code) {
      this.code = (byte) code;
    }
  }

  private final Map<RegimeKind, Entry> entries = new EnumMap<>(RegimeKind.class);
  private boolean realPeriods;

  /** A number from 1 up that is the same for all points of a kind. */
  byte code(RegimeKind kind) {
    return entry(kind).code;
  }

  private Entry entry(RegimeKind kind) {
    return entries.computeIfAbsent(kind, unseen -> new Entry(entries.size() + 1));
  }

  void count(RegimeKind kind, double period, double value) {
    Entry entry = entry(kind);
    entry.points++;
    entry.lacksValue |= Double.isNaN(value);
    if (kind.isCycle() && Double.isFinite(period)) {
      entry.periods.accept(period);
      realPeriods |= period != Math.rint(period);
    }
  }

  /** A whole period among real ones is chance. */
  private RegimeKind pooled(RegimeKind kind) {
    return realPeriods && kind.isCycle() ? RegimeKind.CYCLE : kind;
  }

  /**
   * The tiles, whose numbers take the place of the codes.
   *
   * @param numeric whether a ramp colours the points that have a value
   */
  List<Tile> tiles(byte[] codes, boolean numeric) {
    List<RegimeKind> kinds =
        entries.keySet().stream()
            .map(this::pooled)
            .distinct()
            .sorted(Comparator.naturalOrder())
            .toList();
    byte[] numbers = new byte[entries.size() + 1];
    entries.forEach(
        (kind, entry) -> numbers[entry.code] = (byte) (kinds.indexOf(pooled(kind)) + 1));
    for (int i = 0; i < codes.length; i++) {
      codes[i] = numbers[codes[i]];
    }
    String lacking =
        entries.entrySet().stream()
            .filter(entry -> entry.getValue().lacksValue && !entry.getKey().isDoubtful())
            .map(entry -> entry.getKey().word())
            .distinct()
            .collect(Collectors.joining(", "));
    List<Tile> tiles = new ArrayList<>();
    for (RegimeKind kind : kinds) {
      tiles.add(
          numeric && !kind.isDoubtful()
              ? new Tile(
                  name(kind), NO_VALUE, lacking.isEmpty() ? "" : "no value: " + lacking, false)
              : new Tile(name(kind), kind.rgb(), legend(kind), kind.isDoubtful()));
    }
    return tiles;
  }

  private String name(RegimeKind kind) {
    return realPeriods ? kind.word() : withPeriods(kind);
  }

  private String legend(RegimeKind kind) {
    if (!kind.isDoubtful()) {
      return withPeriods(kind);
    }
    long points = entry(kind).points;
    // A line of the legend may break after a comma.
    String count = String.format(Locale.ROOT, "%,d", points).replace(',', '\u00a0');
    return kind.word() + " (" + count + (points == 1 ? "\u00a0point)" : "\u00a0points)");
  }

  private String withPeriods(RegimeKind kind) {
    DoubleSummaryStatistics periods = new DoubleSummaryStatistics();
    entries.entrySet().stream()
        .filter(entry -> pooled(entry.getKey()) == kind)
        .forEach(entry -> periods.combine(entry.getValue().periods));
    if (periods.getCount() == 0) {
      return kind.word();
    }
    String least = text(periods.getMin());
    String most = text(periods.getMax());
    return kind.word()
        + ", period "
        + (least.equals(most) ? least : least + "\u00a0to\u00a0" + most);
  }

  private String text(double period) {
    return Numbers.brief(realPeriods ? Numbers.significant(period, 3) : period);
  }
}
