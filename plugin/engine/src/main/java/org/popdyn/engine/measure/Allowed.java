package org.popdyn.engine.measure;

import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Variants;

/** The values of a parameter that a model's text accepts, by its require lines and its delays. */
public record Allowed(Variants variants) {
  private static final int HALVINGS = 60;

  /** The value nearest to a wanted one that is accepted, on the way from one that is. */
  public double towards(String parameter, double own, double wanted) {
    if (accepts(parameter, wanted)) {
      return wanted;
    }
    double good = own;
    double bad = wanted;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = good + (bad - good) / 2;
      if (accepts(parameter, middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    // A limit is mostly a round number. If that is excluded itself, rates may be undefined beside
    // it.
    double round =
        Math.abs(good) < 1e-12 * Math.abs(wanted - own) ? 0 : Numbers.significant(good, 12);
    return accepts(parameter, round) ? round : good + 1e-9 * (own - good);
  }

  private boolean accepts(String parameter, double value) {
    try {
      variants.with(Map.of(parameter, value));
      return true;
    } catch (BadInputException refused) {
      return false;
    }
  }
}
