package org.popdyn.engine.viability.chance;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** Changes that strike together, in each year with the same chance. */
public record Catastrophe(String name, double chance, List<Change> changes) {
  public Catastrophe {
    changes = List.copyOf(changes);
    if (!(chance >= 0 && chance <= 1)) {
      throw new BadInputException(
          "The probability of %s is %s, but must be from 0 to 1. For once in 20 years, write 0.05."
              .formatted(Names.quote(name), Numbers.brief(chance)));
    }
  }
}
