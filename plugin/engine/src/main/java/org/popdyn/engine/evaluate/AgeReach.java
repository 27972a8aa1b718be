package org.popdyn.engine.evaluate;

import java.util.Map;
import java.util.OptionalDouble;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.language.Equations;

/** Guesses how far a curve over the age or a size should run; 0 if nothing tells. */
final class AgeReach {
  /** At a constant death rate, 2 % live for so many mean lifetimes. */
  private static final double LIFETIMES = 4;

  private static final double SMALLEST = 1e-3;
  private static final double LARGEST = 1e9;

  private AgeReach() {}

  /** The highest last age, or for a population without one an age that few reach. */
  static double ofAge(Equations equations, Monitor monitor) {
    FrozenRates rates = new FrozenRates(equations, Point.DEFAULT);
    double reach = 0;
    for (int p = 0; p < equations.ages().populations().size(); p++) {
      double last = rates.lastAge(p);
      if (Double.isInfinite(last)) {
        double life = measure(equations, p, Point.DEFAULT, true, monitor);
        last = life > 0 ? Numbers.roundStep(LIFETIMES * life).doubleValue() : 0;
      }
      reach = Math.max(reach, last);
    }
    return reach;
  }

  /** The size at which the first population's growth turns into decline. */
  static double ofSize(Equations equations, String name, Monitor monitor) {
    boolean grew = false;
    for (double size = SMALLEST; size < LARGEST; size *= 2) {
      double offspring =
          measure(
              equations, 0, new Point(Map.of(name, size), OptionalDouble.empty()), false, monitor);
      if (grew && !(offspring > 1)) {
        return size;
      }
      grew = offspring > 1;
    }
    return 0;
  }

  /** The life expectancy or R0; NaN if there is none. */
  private static double measure(
      Equations equations, int population, Point point, boolean life, Monitor monitor) {
    try {
      Demography own =
          new Demography(
              equations, population, new FrozenRates(equations, point), () -> monitor.progress(0));
      return (life ? own.lifeExpectancy() : own.netReproductiveRate()).value();
    } catch (BadInputException lacksWhatTheExpressionsMayNotNeed) {
      return Double.NaN;
    }
  }
}
