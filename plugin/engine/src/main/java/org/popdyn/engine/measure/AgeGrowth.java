package org.popdyn.engine.measure;

import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;

/**
 * Lambda, Lotka's r or R0 of a population with continuous age, with its rates frozen at a point.
 */
public record AgeGrowth(Variants variants, Vital vital, int population, Point point)
    implements Measure {
  @Override
  public double value(Map<String, Double> values, Monitor monitor) {
    Equations equations = variants.with(values);
    equations.warnings().forEach(monitor::warn);
    Demography demography;
    try {
      demography =
          new Demography(
              equations, population, new FrozenRates(equations, point), () -> monitor.progress(0));
    } catch (BadInputException fault) {
      String reason = String.valueOf(fault.getMessage());
      throw new BadInputException(
          "The demography has no results: " + reason + (reason.endsWith(".") ? "" : "."));
    }
    return vital == Vital.R0
        ? vital.require(demography.netReproductiveRate())
        : vital.ofRate(vital.require(demography.growthRate()));
  }

  @Override
  public double accuracy() {
    return 1e-11;
  }
}
