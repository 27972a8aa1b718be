package org.popdyn.engine.stability;

import java.util.Arrays;
import java.util.Locale;
import org.popdyn.engine.equilibrium.Balance;

/** Who is present at an equilibrium. */
public enum Kind {
  EXTINCT,
  /** Some stages, sexes or species are absent. */
  BOUNDARY,
  INTERIOR;

  public static Kind of(Balance balance, double[] x) {
    long absent = Arrays.stream(x, 0, balance.amounts()).filter(amount -> amount == 0).count();
    return absent == balance.amounts() ? EXTINCT : absent > 0 ? BOUNDARY : INTERIOR;
  }

  /** The kind as it stands in a table. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
