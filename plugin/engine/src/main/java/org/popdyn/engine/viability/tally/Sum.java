package org.popdyn.engine.viability.tally;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** A total that can be written as whole numbers, and added to another without any rounding. */
public interface Sum {
  /** Writes the numbers, which depend only on what was added, and not on its order. */
  void write(LongConsumer out);

  /**
   * Adds what another sum of this kind has written.
   *
   * @throws IllegalArgumentException if none can have written it
   */
  void add(LongSupplier in);

  /** The next number, which must be from 0 to some most. */
  static int next(LongSupplier in, int most) {
    long number = in.getAsLong();
    if (number < 0 || number > most) {
      throw new IllegalArgumentException("Out of range: " + number);
    }
    return (int) number;
  }
}
