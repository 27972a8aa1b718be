package org.popdyn.engine.viability.tally;

import java.math.BigInteger;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** The mean of some numbers of moderate size, with its standard error. */
public final class Moments implements Sum {
  private final ExactSum sum = new ExactSum();
  private final ExactSum squares = new ExactSum();
  private long count;

  public void add(double value) {
    double square = value * value;
    count++;
    sum.add(value);
    squares.add(square);
    // With what rounding took off the square, equal values have an error of exactly 0.
    squares.add(Math.fma(value, value, -square));
  }

  public long count() {
    return count;
  }

  /** NaN if there are no numbers. */
  public double mean() {
    return sum.over(count);
  }

  /** NaN if there are fewer than two. */
  public double standardError() {
    BigInteger n = BigInteger.valueOf(count);
    BigInteger spread =
        squares.whole().multiply(n).shiftLeft(ExactSum.SCALE).subtract(sum.whole().pow(2));
    BigInteger divisor = n.pow(2).multiply(n.subtract(BigInteger.ONE));
    return Math.sqrt(Math.max(0, ExactSum.quotient(spread, divisor, -2 * ExactSum.SCALE)));
  }

  @Override
  public void write(LongConsumer out) {
    out.accept(count);
    sum.write(out);
    squares.write(out);
  }

  @Override
  public void add(LongSupplier in) {
    count += in.getAsLong();
    sum.add(in);
    squares.add(in);
  }
}
