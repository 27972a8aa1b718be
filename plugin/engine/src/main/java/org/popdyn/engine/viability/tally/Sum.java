package org.popdyn.engine.viability.tally;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** A total that can be written as whole numbers, and added to another without any rounding. */
public interface Sum {
  /** Writes the numbers, which depend only on what was added, and not on its order. */
  void write(LongConsumer out);

  /** Adds what another sum of this kind has written. */
  void add(LongSupplier in);
}
