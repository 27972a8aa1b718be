package org.popdyn.engine.viability.tally;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** The logarithmic growth per step of some runs, or how that follows a parameter. */
public final class GrowthSum implements Sum {
  private final Moments logs = new Moments();
  private long lost;

  /** Adds a run. One that reaches 0 or infinity has no finite growth, and is only counted. */
  public void add(double logGrowth) {
    if (Double.isFinite(logGrowth)) {
      logs.add(logGrowth);
    } else {
      lost++;
    }
  }

  /** The runs with a finite growth. */
  public Moments logs() {
    return logs;
  }

  /** The number of the others. */
  public long lost() {
    return lost;
  }

  @Override
  public void write(LongConsumer out) {
    out.accept(lost);
    logs.write(out);
  }

  @Override
  public void add(LongSupplier in) {
    lost += in.getAsLong();
    logs.add(in);
  }
}
