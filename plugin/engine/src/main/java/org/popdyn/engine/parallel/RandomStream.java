package org.popdyn.engine.parallel;

import java.util.SplittableRandom;

/**
 * The random numbers of one piece of work, fixed by a seed and the piece's index. One thread uses a
 * stream at a time.
 */
public final class RandomStream {
  private final SplittableRandom bits;
  private double spareNormal = Double.NaN;

  private RandomStream(long key) {
    // Splitting gives each stream its own increment, so that streams are not shifts of one cycle.
    bits = new SplittableRandom(key).split();
  }

  public static RandomStream of(long seed, long index) {
    return new RandomStream(key(seed, index));
  }

  /** One of several streams of an index, so that draws for one purpose do not shift another's. */
  public static RandomStream of(long seed, long index, long purpose) {
    return new RandomStream(key(key(seed, index), purpose));
  }

  private static long key(long seed, long index) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong();
  }

  /** 64 random bits, such as the seed of a library's generator. */
  public long nextLong() {
    return bits.nextLong();
  }

  /** Uniform strictly between 0 and 1. */
  public double nextDouble() {
    return ((bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Uniform from 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    return bits.nextInt(bound);
  }

  /** Standard normal, by Marsaglia's polar method: the JDK's own differs between its versions. */
  public double nextGaussian() {
    double spare = spareNormal;
    if (!Double.isNaN(spare)) {
      spareNormal = Double.NaN;
      return spare;
    }
    while (true) {
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double square = x * x + y * y;
      if (square < 1) {
        double scale = Math.sqrt(-2 * Math.log(square) / square);
        spareNormal = y * scale;
        return x * scale;
      }
    }
  }
}
