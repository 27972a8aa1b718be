package org.popdyn.engine.viability.tally;

import java.math.BigInteger;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** The sum of up to 2^31 finite doubles without rounding, as a long fixed-point number. */
public final class ExactSum implements Sum {
  /** The unit of the sum is 2 to minus this power, the smallest double. */
  static final int SCALE = 1074;

  private static final long DIGIT = 0xffff_ffffL;

  /** More than a sum of products of doubles can have. */
  private static final int MOST_DIGITS = 256;

  /** Digits in base 2^32, lowest first. Carries are left in them until the sum is read. */
  private long[] digits = {};

  private int lowest;

  public void add(double value) {
    long bits = Double.doubleToRawLongBits(value);
    add(mantissa(bits), exponent(bits), (bits >> 63) | 1);
  }

  /** The field of a double's bits that holds its exponent. */
  static int exponent(long bits) {
    return (int) (bits >>> 52) & 0x7ff;
  }

  /** Its 53 digits as a whole number. */
  static long mantissa(long bits) {
    return (bits & ((1L << 52) - 1)) | (exponent(bits) == 0 ? 0 : 1L << 52);
  }

  /** Adds the mantissas of some doubles that have one exponent and one sign. */
  void add(long mantissas, int exponent, long sign) {
    if (mantissas == 0) {
      return;
    }
    int position = Math.max(exponent, 1) - 1;
    int shift = position & 31;
    int at = reach(position >> 5, 3);
    digits[at] += sign * ((mantissas << shift) & DIGIT);
    digits[at + 1] += sign * ((mantissas >>> (32 - shift)) & DIGIT);
    digits[at + 2] += sign * ((mantissas >>> 1) >>> (63 - shift));
  }

  /** The sum divided by a count. */
  public double over(long count) {
    return quotient(whole(), BigInteger.valueOf(count), -SCALE);
  }

  /** The sum in its units. */
  BigInteger whole() {
    BigInteger sum = BigInteger.ZERO;
    for (int i = digits.length - 1; i >= 0; i--) {
      sum = sum.shiftLeft(32).add(BigInteger.valueOf(digits[i]));
    }
    return sum.shiftLeft(32 * lowest);
  }

  /** A quotient times a power of two; NaN for a divisor of 0. */
  static double quotient(BigInteger dividend, BigInteger divisor, int power) {
    if (divisor.signum() == 0) {
      return Double.NaN;
    }
    int shift = 128 + divisor.bitLength() - dividend.bitLength();
    return Math.scalb(dividend.shiftLeft(shift).divide(divisor).doubleValue(), power - shift);
  }

  @Override
  public void write(LongConsumer out) {
    BigInteger sum = whole();
    BigInteger size = sum.abs();
    int first = Math.max(0, size.getLowestSetBit()) / 32;
    int end = (size.bitLength() + 31) / 32;
    out.accept(first);
    out.accept(end - first);
    for (int i = first; i < end; i++) {
      out.accept(sum.signum() * (size.shiftRight(32 * i).longValue() & DIGIT));
    }
  }

  @Override
  public void add(LongSupplier in) {
    int first = Sum.next(in, MOST_DIGITS);
    int count = Sum.next(in, MOST_DIGITS);
    for (int i = 0; i < count; i++) {
      int at = reach(first + i, 1);
      digits[at] += in.getAsLong();
    }
  }

  /** Makes room for some digits, and gives the place of the first in the array. */
  private int reach(int first, int count) {
    if (first < lowest || first + count > lowest + digits.length) {
      int from = digits.length == 0 ? first : Math.min(lowest, first);
      long[] wider = new long[Math.max(lowest + digits.length, first + count) - from];
      System.arraycopy(digits, 0, wider, digits.length == 0 ? 0 : lowest - from, digits.length);
      digits = wider;
      lowest = from;
    }
    return first - lowest;
  }
}
