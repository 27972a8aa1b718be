package org.popdyn.engine.run;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Variants;

/** The values of a parameter that a model's text accepts, by its require lines and its delays. */
public record Allowed(Variants variants) {
  private static final int HALVINGS = 90;

  /** The value nearest to a wanted one that is accepted, on the way from one that is. */
  public double towards(String parameter, double own, double wanted) {
    if (accepts(parameter, wanted)) {
      return wanted;
    }
    boolean whole = isWhole(parameter, own);
    double good = own;
    double bad = wanted;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = whole ? Math.rint(good + (bad - good) / 2) : good + (bad - good) / 2;
      if (accepts(parameter, middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    // A limit is mostly a round number. If that is excluded itself, rates may be undefined beside
    // it.
    double round =
        Math.abs(good) < 1e-20 * Math.abs(wanted - own) ? 0 : Numbers.significant(good, 12);
    return accepts(parameter, round) ? round : good + 1e-9 * (own - good);
  }

  /** Whether a parameter with this value can take only whole numbers, as a map's delay can. */
  public boolean isWhole(String parameter, double own) {
    return own == Math.rint(own)
        && DoubleStream.of(-0.3, -1e-6, 1e-6, 0.3).noneMatch(by -> accepts(parameter, own + by))
        && (accepts(parameter, own + 1) || accepts(parameter, own - 1));
  }

  private boolean accepts(String parameter, double value) {
    return accepts(Map.of(parameter, value));
  }

  /** Whether the text takes these values. A run with them may still fail. */
  public boolean accepts(Map<String, Double> values) {
    try {
      variants.with(values);
      return true;
    } catch (BadInputException refused) {
      return false;
    }
  }
}
