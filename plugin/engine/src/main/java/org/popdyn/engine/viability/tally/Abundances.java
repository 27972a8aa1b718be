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

  /** Adds one that is 0 or more, and infinite if it is too large to hold. */
  void add(double abundance) {
    runs++;
    if (abundance < least) {
      least = abundance;
    }
    if (abundance > most) {
      most = abundance;
    }
    if (abundance == 0) {
      zeros++;
    } else {
      bins.add(abundance);
      sum.add(abundance == Double.POSITIVE_INFINITY ? 0 : abundance);
    }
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
