package org.popdyn.engine.matrix;

import java.util.List;
import org.popdyn.engine.language.Equations;

/** Decides by chance what becomes of whole individuals. */
public interface Fates {
  /**
   * Writes the counts after a season.
   *
   * @param rates the value of each flow, which is usable unless its stage of origin is empty
   */
  void draw(List<Equations.Flow> flows, double[] rates, double[] counts, double[] next);

  /** How many of a whole number of individuals meet a chance. */
  double binomial(double count, double chance);
}
