package org.popdyn.nodes.manage;

import java.util.OptionalDouble;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** The ages that an action is on. Without an end, the range runs to that of the population. */
record AgeRange(OptionalDouble from, OptionalDouble to) {
  static final AgeRange ALL = new AgeRange(OptionalDouble.empty(), OptionalDouble.empty());

  AgeRange {
    if (from.orElse(0) < 0) {
      throw new BadInputException(
          "An age cannot be negative, as " + Numbers.brief(from.orElse(0)) + " is.");
    }
    if (to.isPresent() && to.getAsDouble() <= from.orElse(0)) {
      throw new BadInputException(
          "The ages end at "
              + Numbers.brief(to.getAsDouble())
              + ", which is not after they begin at "
              + Numbers.brief(from.orElse(0))
              + ". Age is continuous: the two-year-olds are those from age 2 to age 3.");
    }
  }

  boolean isAll() {
    return equals(ALL);
  }

  /** Refuses ages that a population does not have. */
  void requireWithin(String population, double lastAge) {
    if (from.orElse(0) >= lastAge || to.orElse(0) > lastAge) {
      throw new BadInputException(
          "An action reaches age "
              + Numbers.brief(to.orElse(from.orElse(0)))
              + ", but nobody in "
              + Names.quote(population)
              + " lives beyond age "
              + Numbers.brief(lastAge)
              + ". Keep it within the age range.");
    }
  }
}
