package org.popdyn.engine.language.compile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one formula reads at delays above 0, laid out for a {@link Past} to fill in at one go. The
 * arrays are not copies.
 */
public final class Readings {
  static final Readings NONE = new Readings(List.of());

  /** The different delays. */
  public final double[] delays;

  /** For each reading: its state, the place of its delay, and its slot in the formula's frame. */
  public final int[] states;

  public final int[] delayOf;
  public final int[] slots;

  /** Working memory for the past, with a place for each delay. It lasts from call to call. */
  public final int[] hints;

  public final int[] places;
  public final double[] shares;

  /** The lookups stand in the order of their slots. */
  Readings(List<Lookup> lookups) {
    slots = IntStream.range(0, lookups.size()).filter(i -> lookups.get(i).delay() > 0).toArray();
    double[] each = Arrays.stream(slots).mapToDouble(slot -> lookups.get(slot).delay()).toArray();
    delays = Arrays.stream(each).distinct().sorted().toArray();
    states = Arrays.stream(slots).map(slot -> lookups.get(slot).state()).toArray();
    delayOf = new int[each.length];
    Arrays.setAll(delayOf, i -> Arrays.binarySearch(delays, each[i]));
    hints = new int[delays.length];
    places = new int[delays.length];
    shares = new double[delays.length];
  }

  /** The same readings with working memory of their own. */
  Readings(Readings original) {
    delays = original.delays;
    states = original.states;
    delayOf = original.delayOf;
    slots = original.slots;
    hints = new int[delays.length];
    places = new int[delays.length];
    shares = new double[delays.length];
  }
}
