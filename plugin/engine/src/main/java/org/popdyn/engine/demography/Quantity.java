package org.popdyn.engine.demography;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A finite number, or NaN with the reason why there is none.
 *
 * @param reason a clause in the user's words, without a full stop; null if there is a number
 */
public record Quantity(double value, @Nullable String reason) {
  static final String NOT_HELD =
      "the rates differ too widely for the result to be held as a number";

  public static Quantity of(double value) {
    return Double.isFinite(value) ? new Quantity(value, null) : undefined(NOT_HELD);
  }

  public static Quantity undefined(String reason) {
    return new Quantity(Double.NaN, reason);
  }

  public boolean isDefined() {
    return reason == null;
  }

  Quantity map(DoubleUnaryOperator function) {
    return isDefined() ? of(function.applyAsDouble(value)) : this;
  }
}
