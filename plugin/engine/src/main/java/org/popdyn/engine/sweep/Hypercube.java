package org.popdyn.engine.sweep;

import java.util.List;
import java.util.SplittableRandom;
import org.popdyn.engine.parallel.RandomStream;

/**
 * A Latin hypercube: each interval is cut into as many equal strata as there are points, and each
 * stratum holds one. A point follows from the seed and its number, so nothing is stored.
 */
public record Hypercube(List<Interval> intervals, int count, long seed) implements Points {
  private static final int ROUNDS = 8;

  @Override
  public List<String> names() {
    return intervals.stream().map(Interval::name).toList();
  }

  @Override
  public void values(int point, double[] into, int place) {
    RandomStream within = RandomStream.of(seed, point);
    for (int i = 0; i < intervals.size(); i++) {
      long key = RandomStream.of(seed, i, 1).nextLong();
      into[place + i] = intervals.get(i).at((stratum(point, key) + within.nextDouble()) / count);
    }
  }

  /** A shuffle that can be read at any place: Feistel's network, repeated until it is in range. */
  private int stratum(int point, long key) {
    int half = Math.max(3, (Integer.SIZE - Integer.numberOfLeadingZeros(count) + 1) / 2);
    int mask = (1 << half) - 1;
    int shuffled = point;
    do {
      for (int round = 0; round < ROUNDS; round++) {
        int low = shuffled & mask;
        int mixed = new SplittableRandom(key + ((long) round << Integer.SIZE) + low).nextInt();
        shuffled = (low << half) | (((shuffled >>> half) ^ mixed) & mask);
      }
    } while (shuffled >= count);
    return shuffled;
  }
}
