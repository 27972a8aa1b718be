package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.popdyn.nodes.plot.chart.Ticks.Tick;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Shading;
import org.popdyn.nodes.plot.content.Surface;

/**
 * The colours of a heat map. Each ramp darkens steadily, so it needs no sense of hue, and none
 * reaches the white of a zero.
 */
final class ColourScale {
  static final Color ZERO = Theme.PAPER;
  static final Color MISSING = new Color(0xd6d6d6);

  private static final int[] SEQUENTIAL = {
    0xf8f0b4, 0xb9dfa0, 0x66c2ad, 0x2f98b8, 0x1f69a8, 0x233f88, 0x161c4f
  };
  private static final int[] NEGATIVE = {0xfdeadb, 0xf6b27f, 0xd9671a, 0x85300a};
  private static final int[] POSITIVE = {0xe1eef8, 0x94c4e4, 0x2b84bf, 0x0b3f73};

  /** These meet in one colour, as rounding decides the sign of a value near zero. */
  private static final int[] COLD = {0xf7f7f7, 0xa7cfe4, 0x4f9ac7, 0x2166ac, 0x0b3f73};

  private static final int[] WARM = {0xf7f7f7, 0xf6b27f, 0xd9671a, 0xa83c0c, 0x6b1d05};

  /** As many colours as the eye can tell apart, and few enough to keep an SVG file small. */
  private static final int STEPS = 128;

  /** A stray tiny value, such as a rounding error, may stretch a log scale by this many decades. */
  private static final double STRAY_DECADES = 4;

  private final Shading shading;
  private final double low;
  private final double high;
  private final boolean clipped;

  /** Whether each side of zero has its own reach, and half of the way. */
  private final boolean lopsided;

  /** The share of the sequential colours that is left out at their pale end. */
  private final double skipped;

  ColourScale(double[] values, Shading shading) {
    this.shading = shading;
    lopsided = false;
    skipped = 0;
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(v -> v != 0 && !Double.isNaN(v)).summaryStatistics();
    double least = range.getCount() == 0 ? 1 : range.getMin();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    if (shading == Shading.LOG) {
      double[] sorted = Arrays.stream(values).filter(v -> v > 0).sorted().toArray();
      double floor = sorted.length == 0 ? 0 : Math.log10(sorted[sorted.length / 4]) - STRAY_DECADES;
      clipped = Math.log10(least) < floor - 1;
      high = Math.log10(most);
      low = Math.min(high - 1, clipped ? Math.floor(floor) : Math.log10(least));
    } else {
      double reach = Math.max(Math.abs(least), Math.abs(most));
      clipped = false;
      high = shading == Shading.DIVERGING ? reach : Math.max(0, most);
      low = shading == Shading.DIVERGING ? -reach : Math.min(0, least);
    }
  }

  /** The scale between the ends that a surface gives. */
  ColourScale(Surface.Key key) {
    shading = key.log() ? Shading.LOG : Shading.LINEAR;
    low = key.log() ? Math.log10(key.least()) : key.least();
    high = key.log() ? Math.log10(key.most()) : key.most();
    clipped = false;
    lopsided = false;
    skipped = 0;
  }

  /** The scale between the ends of a ramp. */
  ColourScale(Mosaic.Ramp ramp) {
    shading = ramp.shading();
    low = shading == Shading.LOG ? Math.log10(ramp.least()) : ramp.least();
    high = shading == Shading.LOG ? Math.log10(ramp.most()) : ramp.most();
    clipped = false;
    lopsided = shading == Shading.DIVERGING;
    // Yellow is the colour of doubt, and too pale for a dot.
    skipped = 1.0 / (SEQUENTIAL.length - 1);
  }

  /** How far a value lies along the way from the lowest to the highest, from 0 to 1. */
  double shareOf(double value) {
    double position = shading == Shading.LOG ? Math.log10(Math.max(0, value)) : value;
    return Math.max(0, Math.min(1, share(position)));
  }

  /** A sentence about values that lie beyond the scale, or nothing. */
  String note() {
    return clipped
        ? "Values below " + Values.label(Math.pow(10, low), 2) + " share the palest colour. "
        : "";
  }

  Color colour(double value) {
    if (value == 0 || Double.isNaN(value)) {
      return value == 0 ? ZERO : MISSING;
    }
    if (shading == Shading.DIVERGING) {
      return blend(value < 0 ? NEGATIVE : POSITIVE, Math.abs(value) / high);
    }
    return at(share(shading == Shading.LOG ? Math.log10(value) : value));
  }

  /** The colour at a share of the way from the lowest value to the highest. */
  Color at(double share) {
    if (lopsided) {
      double zero = share(0);
      return share < zero || zero == 1
          ? blend(COLD, 1 - share / zero)
          : blend(WARM, (share - zero) / (1 - zero));
    }
    return shading == Shading.DIVERGING
        ? blend(share < 0.5 ? NEGATIVE : POSITIVE, Math.abs(2 * share - 1))
        : blend(SEQUENTIAL, skipped + (1 - skipped) * share);
  }

  /** Ticks at shares of that way, and at least a given share apart. */
  List<Tick> ticks(double leastShare) {
    if (hasHalves()) {
      List<Tick> ticks = new ArrayList<>(Ticks.linear(low, 0, -2 * leastShare * low));
      Ticks.linear(0, high, 2 * leastShare * high).stream().skip(1).forEach(ticks::add);
      return ticks.stream().map(tick -> new Tick(share(tick.position()), tick.label())).toList();
    }
    double step = leastShare * high - leastShare * low;
    return (shading == Shading.LOG ? Ticks.log(low, high, step) : Ticks.linear(low, high, step))
        .stream().map(tick -> new Tick(share(tick.position()), tick.label())).toList();
  }

  private boolean hasHalves() {
    return lopsided && low < 0 && high > 0;
  }

  private double share(double position) {
    if (hasHalves()) {
      return 0.5 + 0.5 * position / (position < 0 ? -low : high);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    return (position / size - low / size) / (high / size - low / size);
  }

  /** The colour of text that can be read on a cell. */
  static Color inkOn(Color cell) {
    double lightness = 0.3 * cell.getRed() + 0.59 * cell.getGreen() + 0.11 * cell.getBlue();
    return lightness > 120 ? Color.BLACK : Color.WHITE;
  }

  private static Color blend(int[] ramp, double share) {
    double place = Math.rint(Math.max(0, Math.min(1, share)) * STEPS) / STEPS * (ramp.length - 1);
    int before = Math.min((int) place, ramp.length - 2);
    return Theme.mix(new Color(ramp[before]), new Color(ramp[before + 1]), place - before);
  }
}
