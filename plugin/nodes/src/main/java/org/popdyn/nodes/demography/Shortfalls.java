package org.popdyn.nodes.demography;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Response;

/**
 * Warns where the contributions of a life table response do not add up to what it prints.
 *
 * @param random whether they are parts of a variance
 */
record Shortfalls(boolean random, Monitor monitor) {
  /** The share of an effect that its contributions may miss without a warning. */
  private static final double FIRST_ORDER = 0.1;

  /** An error below this share of lambda is no reason for one. */
  private static final double TRIFLE = 0.01;

  void check(String name, @Nullable Response byCell, @Nullable Response byParameter) {
    checkSum(name, "cell", byCell);
    checkSum(name, "parameter", byParameter);
    if (byCell != null && byParameter != null && misses(byParameter.observed(), byCell)) {
      monitor.warn(
          "The model with the mean parameters grows at another rate than the mean matrix. So for "
              + Names.quote(name)
              + " the parameters explain a difference of "
              + Numbers.brief(byParameter.observed())
              + ", and the cells one of "
              + Numbers.brief(byCell.observed())
              + ". Against a reference matrix or a control they explain the same.");
    }
  }

  private void checkSum(String name, String by, @Nullable Response response) {
    if (response != null && misses(response.explained(), response)) {
      monitor.warn(
          "For "
              + Names.quote(name)
              + " the contributions by "
              + by
              + " sum to "
              + Numbers.brief(response.explained())
              + ", where "
              + Numbers.brief(response.observed())
              + " is to be explained. The matrices differ too much for them to be more than a rough guide.");
    }
  }

  private boolean misses(double value, Response response) {
    double gap = Math.abs(value - response.observed());
    return gap > FIRST_ORDER * Math.abs(response.observed())
        && gap > Math.pow(TRIFLE * response.lambda(), random ? 2 : 1);
  }
}
