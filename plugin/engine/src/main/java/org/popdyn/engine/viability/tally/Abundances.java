package org.popdyn.engine.viability.tally;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** The counted abundance of all runs at one time, and how many of them go extinct just then. */
public final class Abundances implements Sum {
  private final Bins bins = new Bins();
  private final ExactSum sum = new ExactSum();
  private long runs;
  private long zeros;
  private double least = Double.POSITIVE_INFINITY;
  private double most;

  /** The runs that are below the threshold for the first time. */
  long fallen;

  /** The runs that from now on are extinct both in this scenario and in the baseline. */
  long bothFallen;

  /**
   * Adds up to 1,024 that are 0 or more, and infinite if they are too large to hold.
   *
   * @param byExponent working memory for each of the 2,048 exponents, which is left at 0
   */
  void add(double[] abundances, int from, int to, long[] byExponent) {
    long lowest = Long.MAX_VALUE;
    long highest = 0;
    long empty = 0;
    // The bits of doubles that are not negative rise as their values do.
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToRawLongBits(abundances[i]);
      if (bits == 0) {
        empty++;
      } else {
        lowest = Math.min(lowest, bits);
        highest = Math.max(highest, bits);
        byExponent[ExactSum.exponent(bits)] += ExactSum.mantissa(bits);
      }
    }
    for (int i = ExactSum.exponent(lowest); i <= ExactSum.exponent(highest); i++) {
      sum.add(byExponent[i], i, 1);
      byExponent[i] = 0;
    }
    if (highest > 0) {
      bins.add(abundances, from, to, lowest, highest);
    }
    runs += to - from;
    zeros += empty;
    least = Math.min(least, empty > 0 ? 0 : Double.longBitsToDouble(lowest));
    most = Math.max(most, Double.longBitsToDouble(highest));
  }

  long runs() {
    return runs;
  }

  /** Infinite if any abundance is. */
  public double mean() {
    return most == Double.POSITIVE_INFINITY ? most : sum.over(runs);
  }

  /** The smallest abundance that at least this percentage of the runs do not exceed, to 1/256. */
  public double quantile(double percent) {
    long rank = Tally.rank(percent, runs);
    if (rank <= 1 || rank >= runs) {
      return rank <= 1 ? least : most;
    }
    return rank <= zeros ? 0 : Math.max(least, Math.min(most, bins.ranked(rank - zeros)));
  }

  @Override
  public void write(LongConsumer out) {
    LongStream.of(
            runs,
            fallen,
            bothFallen,
            zeros,
            Double.doubleToLongBits(least),
            Double.doubleToLongBits(most))
        .forEach(out);
    sum.write(out);
    bins.write(out);
  }

  @Override
  public void add(LongSupplier in) {
    runs += in.getAsLong();
    fallen += in.getAsLong();
    bothFallen += in.getAsLong();
    zeros += in.getAsLong();
    least = Math.min(least, Double.longBitsToDouble(in.getAsLong()));
    most = Math.max(most, Double.longBitsToDouble(in.getAsLong()));
    sum.add(in);
    bins.add(in);
  }
}
