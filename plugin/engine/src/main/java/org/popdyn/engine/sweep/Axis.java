package org.popdyn.engine.sweep;

import java.util.List;

/** Evenly spaced values of one parameter, with both ends. */
public final class Axis implements Points {
  private static final int MOST_KEPT = 1 << 16;

  private final Interval interval;
  private final List<String> names;
  private final int count;
  private final double[] kept;

  /** So many values over an interval. */
  public Axis(Interval interval, int count) {
    this.interval = interval;
    this.count = count;
    names = List.of(interval.name());
    kept = new double[count <= MOST_KEPT ? count : 0];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = interval.after(i, count - 1);
    }
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public void values(int point, double[] into, int place) {
    into[place] = kept.length > 0 ? kept[point] : interval.after(point, count - 1);
  }
}
