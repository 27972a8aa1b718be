package org.popdyn.engine.viability.tally;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * Counts of positive numbers in fixed bins, 128 for each doubling. A number is rounded to 8 binary
 * digits, so its bin's value misses it by at most 1/256, and whole numbers up to 256 not at all.
 * Memory follows the count of numbers or the range of bins, whichever is smaller.
 */
final class Bins implements Sum {
  private static final int DROPPED_BITS = 45;

  /** With more bins than this for each number, listing the numbers takes less memory. */
  private static final int SPARSE = 3;

  private int[] counts = {};
  private int first;

  /** The bins of the numbers that lie outside the range of the counts, in any order. */
  private int[] loose = {};

  private int looseCount;
  private long total;

  /** Counts those of some numbers that are not 0, given the bits of the least and the greatest. */
  void add(double[] values, int from, int to, long lowest, long highest) {
    int low = binOf(lowest);
    int high = binOf(highest);
    total += to - from;
    if ((low < first || high - first >= counts.length) && high - low < SPARSE * total) {
      widen(low, high);
    }
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      if (bits != 0) {
        count(binOf(bits), 1);
      }
    }
  }

  private static int binOf(long bits) {
    return (int) ((bits + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS);
  }

  private void count(int bin, int times) {
    if (bin >= first && bin - first < counts.length) {
      counts[bin - first] += times;
    } else {
      countOutside(bin, times);
    }
  }

  private void countOutside(int bin, int times) {
    if (times > loose.length - looseCount) {
      widen(bin, bin);
      if (looseCount > 0 || bin < first || bin - first >= counts.length) {
        loose = Arrays.copyOf(loose, 2 * (looseCount + times));
      }
      count(bin, times);
    } else {
      Arrays.fill(loose, looseCount, looseCount + times, bin);
      looseCount += times;
    }
  }

  /** Lets the counts reach over these bins and all loose ones, unless most would stay empty. */
  private void widen(int from, int to) {
    int low = counts.length == 0 ? from : Math.min(from, first);
    int high = counts.length == 0 ? to : Math.max(to, first + counts.length - 1);
    for (int i = 0; i < looseCount; i++) {
      low = Math.min(low, loose[i]);
      high = Math.max(high, loose[i]);
    }
    if (high - low >= SPARSE * total) {
      return;
    }
    int[] wider = new int[high - low + 1];
    System.arraycopy(counts, 0, wider, counts.length == 0 ? 0 : first - low, counts.length);
    for (int i = 0; i < looseCount; i++) {
      wider[loose[i] - low]++;
    }
    counts = wider;
    first = low;
    loose = new int[0];
    looseCount = 0;
  }

  /** The value of the bin that holds the number of this rank, counted from 1 for the smallest. */
  double ranked(long rank) {
    long[] left = {rank};
    long[] found = {0};
    visit(
        (bin, times) -> {
          found[0] = left[0] > 0 ? bin : found[0];
          left[0] -= times;
        });
    return Double.longBitsToDouble(found[0] << DROPPED_BITS);
  }

  private interface Visitor {
    void visit(int bin, int times);
  }

  /** Visits the bins that are not empty, in rising order. */
  private void visit(Visitor visitor) {
    Arrays.sort(loose, 0, looseCount);
    int next = visitLoose(0, first, visitor);
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        visitor.visit(first + i, counts[i]);
      }
    }
    visitLoose(next, Integer.MAX_VALUE, visitor);
  }

  private int visitLoose(int from, int belowBin, Visitor visitor) {
    int next = from;
    while (next < looseCount && loose[next] < belowBin) {
      int begin = next;
      while (next < looseCount && loose[next] == loose[begin]) {
        next++;
      }
      visitor.visit(loose[begin], next - begin);
    }
    return next;
  }

  /** Writes pairs of a count and its bin's distance from the one before, and then 0. */
  @Override
  public void write(LongConsumer out) {
    int[] previous = {0};
    visit(
        (bin, times) -> {
          out.accept(times);
          out.accept(bin - previous[0]);
          previous[0] = bin;
        });
    out.accept(0);
  }

  @Override
  public void add(LongSupplier in) {
    int bin = 0;
    for (int times = nextCount(in); times > 0; times = nextCount(in)) {
      bin += Sum.next(in, binOf(Long.MAX_VALUE) - bin);
      total += times;
      count(bin, times);
    }
  }

  private int nextCount(LongSupplier in) {
    return Sum.next(in, (int) (Integer.MAX_VALUE - total));
  }
}
