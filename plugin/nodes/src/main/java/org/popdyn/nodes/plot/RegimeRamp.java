package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.RegimeSettings.COLOUR;
import static org.popdyn.nodes.plot.RegimeSettings.COLOUR_FROM;
import static org.popdyn.nodes.plot.RegimeSettings.COLOUR_SCALE;
import static org.popdyn.nodes.plot.RegimeSettings.COLOUR_TO;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Mosaic.Ramp;
import org.popdyn.nodes.plot.content.Shading;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/**
 * The colour scale for a column of a sweep.
 *
 * @param note a sentence about the values beyond its ends, or nothing
 */
record RegimeRamp(Ramp ramp, String note) {
  /** So many of the values at each end may be left beyond a scale that they would stretch. */
  private static final double STRAY_SHARE = 0.02;

  /** One side of zero reaches at least this share of the other, or it would magnify noise. */
  private static final double LEAST_SIDE = 0.1;

  /** Values whose middle lies this many times below their top are best seen as factors. */
  private static final double WIDE = 30;

  /** The same for periods, from the shortest to the longest. */
  private static final double DOUBLINGS = 8;

  static RegimeRamp of(double[] values, Settings settings) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    Shading shading = shading(sorted, settings);
    boolean log = shading == Shading.LOG;
    double[] placed = log ? Arrays.stream(sorted).filter(v -> v > 0).toArray() : sorted;
    if (placed.length == 0) {
      throw new BadSettingException(
          COLOUR,
          "Column "
              + Names.quote(settings.get(COLOUR))
              + " has no "
              + (log ? "values above zero for a logarithmic scale." : "finite values to draw."));
    }
    double[] ends =
        shading == Shading.DIVERGING
            ? aroundZero(placed)
            : isOf("period", settings)
                ? new double[] {placed[0], placed[placed.length - 1]}
                : ends(placed, log);
    Ramp ramp = limited(shading, ends, settings);
    boolean below = Arrays.stream(values).anyMatch(value -> value < ramp.least());
    boolean above = Arrays.stream(values).anyMatch(value -> value > ramp.most());
    String beyond =
        (below ? "below " + text(ramp.least()) : "")
            + (below && above ? " or " : "")
            + (above ? "above " + text(ramp.most()) : "");
    return new RegimeRamp(
        ramp, beyond.isEmpty() ? "" : "Values " + beyond + " have the colour of that end.");
  }

  private static boolean isOf(String column, Settings settings) {
    return TableSpec.plain(settings.get(COLOUR)).equals(column);
  }

  private static String text(double value) {
    return Numbers.brief(value, 3).replace('-', '−');
  }

  private static Shading shading(double[] sorted, Settings settings) {
    return switch (settings.get(COLOUR_SCALE)) {
      case RegimeSettings.LINEAR -> Shading.LINEAR;
      case RegimeSettings.LOG -> Shading.LOG;
      case RegimeSettings.DIVERGING -> Shading.DIVERGING;
      default -> suiting(sorted, settings);
    };
  }

  private static Shading suiting(double[] sorted, Settings settings) {
    double from = settings.get(COLOUR_FROM).orElse(Double.NaN);
    double to = settings.get(COLOUR_TO).orElse(Double.NaN);
    if (isOf("lyapunov", settings) || (sorted.length > 0 && sorted[0] < 0)) {
      return from > 0 || to < 0 ? Shading.LINEAR : Shading.DIVERGING;
    }
    double[] positive = Arrays.stream(sorted).filter(value -> value > 0).toArray();
    if (positive.length == 0 || from <= 0 || to <= 0) {
      return Shading.LINEAR;
    }
    // Long periods are rare and are no strays: they come by doubling.
    boolean wide =
        isOf("period", settings)
            ? positive[positive.length - 1] >= DOUBLINGS * positive[0]
            : quantile(positive, 1 - STRAY_SHARE) > WIDE * quantile(positive, 0.4);
    return wide ? Shading.LOG : Shading.LINEAR;
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  /** The least and the greatest, but for a few that lie further out than all the rest span. */
  private static double[] ends(double[] sorted, boolean log) {
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    double low = quantile(sorted, STRAY_SHARE);
    double high = quantile(sorted, 1 - STRAY_SHARE);
    double span = distance(low, high, log) / 2;
    return new double[] {
      span > 0 && distance(least, low, log) > span ? low : least,
      span > 0 && distance(high, most, log) > span ? high : most
    };
  }

  private static double distance(double from, double to, boolean log) {
    return log ? Math.log(to) - Math.log(from) : to - from;
  }

  /** Each side has its own end, so that a little chaos shows beside strong damping. */
  private static double[] aroundZero(double[] sorted) {
    double[] negative = Arrays.stream(sorted).filter(value -> value < 0).toArray();
    double[] positive = Arrays.stream(sorted).filter(value -> value > 0).toArray();
    double down = negative.length == 0 ? 0 : -ends(negative, false)[0];
    double up = positive.length == 0 ? 0 : ends(positive, false)[1];
    return down == 0 && up == 0
        ? new double[] {-1, 1}
        : new double[] {-Math.max(down, LEAST_SIDE * up), Math.max(up, LEAST_SIDE * down)};
  }

  /** The ramp, with the ends that are set in place of those that suit the values. */
  private static Ramp limited(Shading shading, double[] ends, Settings settings) {
    check(settings);
    OptionalDouble from = settings.get(COLOUR_FROM);
    OptionalDouble to = settings.get(COLOUR_TO);
    double least = from.orElse(ends[0]);
    double most = to.orElse(ends[1]);
    if (least >= most || DistinctValues.same(least, most)) {
      // All values are one, or lie beyond the one end that is set.
      double anchor = to.orElse(least);
      double room = anchor == 0 ? 1 : Math.abs(anchor) / 2;
      least = from.orElse(anchor == 0 && to.isEmpty() ? 0 : anchor - room);
      most = to.orElse(Math.min(Double.MAX_VALUE, anchor + room));
    }
    return new Ramp(shading, least, most);
  }

  /** Refuses ends that the chosen scale cannot have. */
  static void check(Settings settings) {
    double from = settings.get(COLOUR_FROM).orElse(Double.NaN);
    double to = settings.get(COLOUR_TO).orElse(Double.NaN);
    String scale = settings.get(COLOUR_SCALE);
    if (from >= to) {
      throw new BadSettingException(
          COLOUR_TO,
          "The colours must end above their start, which is " + Numbers.brief(from) + ".");
    }
    for (Setting<OptionalDouble> end : List.of(COLOUR_FROM, COLOUR_TO)) {
      if (scale.equals(RegimeSettings.LOG) && settings.get(end).orElse(1) <= 0) {
        throw new BadSettingException(end, "A logarithmic scale needs an end above zero.");
      }
    }
    if (scale.equals(RegimeSettings.DIVERGING) && (from > 0 || to < 0)) {
      throw new BadSettingException(
          from > 0 ? COLOUR_FROM : COLOUR_TO, "Two hues need zero between the ends of the scale.");
    }
  }
}
