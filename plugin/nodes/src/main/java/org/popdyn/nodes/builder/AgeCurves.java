package org.popdyn.nodes.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.PointCurve;
import org.popdyn.nodes.lifetable.VitalClass;

/** Writes the classes of a life table as formulas of the age. */
final class AgeCurves {
  private static final int DIGITS = 13;
  private static final int PAIRS_PER_LINE = 4;

  private final List<VitalClass> classes;
  private final VitalClass last;

  /** The survivorship as each class begins, and as the last ends. */
  private final double[] alive;

  AgeCurves(List<VitalClass> classes) {
    this.classes = classes;
    last = classes.get(classes.size() - 1);
    alive = new double[classes.size() + 1];
    alive[0] = 1;
    for (int i = 0; i < classes.size(); i++) {
      alive[i + 1] = alive[i] * classes.get(i).alive(classes.get(i).to());
    }
  }

  /** A call of stepwise or linear, over as many lines as it needs. */
  static String table(String function, double[] ages, double[] values) {
    StringBuilder text = new StringBuilder(function).append("(age");
    for (int i = 0; i < ages.length; i++) {
      text.append(i % PAIRS_PER_LINE == 0 ? ",\n    " : ",   ");
      text.append(Numbers.exact(ages[i])).append(", ").append(number(values[i]));
    }
    return text.append(')').toString();
  }

  static String number(double value) {
    return Numbers.brief(value, DIGITS);
  }

  /** The age at which the table ends; infinity if its last class is open. */
  double end() {
    return last.to();
  }

  String deathRate(boolean linear) {
    boolean diesOut = Double.isInfinite(last.hazard());
    if (!diesOut && !(linear && last.isOpen())) {
      return linear ? evenDeaths(classes) : steps(classes, VitalClass::hazard);
    }
    String tail = diesOut ? "1 / (" + Numbers.exact(last.to()) + " - age)" : number(last.hazard());
    List<VitalClass> young = classes.subList(0, classes.size() - 1);
    if (young.isEmpty()) {
      return tail;
    }
    return "if(age >= "
        + Numbers.exact(last.from())
        + ", "
        + tail
        + ", "
        + (linear ? evenDeaths(young) : steps(young, VitalClass::hazard))
        + ")";
  }

  /**
   * Straight lines join the middles of the fertile classes. They are scaled so that R0 stays that
   * of the classes, and a class without births keeps none.
   */
  String birthRate(boolean linear) {
    List<VitalClass> fertile = classes.stream().filter(own -> own.fertility() > 0).toList();
    if (!linear || fertile.size() < 2) {
      return steps(classes, VitalClass::fertility);
    }
    double[] middles = each(fertile, AgeCurves::middle);
    PointCurve curve = PointCurve.of(middles, each(fertile, VitalClass::fertility), true);
    double wanted = 0;
    double found = 0;
    for (int i = 0; i < classes.size(); i++) {
      VitalClass own = classes.get(i);
      if (own.fertility() > 0) {
        wanted += alive[i] * own.fertility() * own.timeLived(own.to());
        found += alive[i] * offspring(own, curve);
      }
    }
    double scale = found > 0 ? wanted / found : 1;
    return table("linear", middles, each(fertile, own -> scale * own.fertility()))
        + (fertile.size() == classes.size()
            ? ""
            : " * " + steps(classes, own -> own.fertility() > 0 ? 1 : 0));
  }

  /** The deaths per unit of time over the survivorship. */
  private String evenDeaths(List<VitalClass> closed) {
    double[] ages = new double[closed.size() + 1];
    double[] deaths = new double[closed.size()];
    for (int i = 0; i < closed.size(); i++) {
      ages[i + 1] = closed.get(i).to();
      double width = ages[i + 1] - ages[i];
      deaths[i] = -alive[i] * Math.expm1(-closed.get(i).hazard() * width) / width + 0.0;
    }
    return table("stepwise", each(closed, VitalClass::from), deaths)
        + " / "
        + table("linear", ages, alive);
  }

  /** An open class keeps its own rate throughout. */
  private static double middle(VitalClass own) {
    return own.isOpen() ? own.from() : Numbers.parse(number((own.from() + own.to()) / 2));
  }

  /** Simpson's rule is exact for the product of two straight lines. */
  private static double offspring(VitalClass own, PointCurve rate) {
    if (own.isOpen()) {
      return own.fertility() * own.timeLived(own.to());
    }
    double sum = 0;
    double middle = middle(own);
    for (double end : new double[] {own.from(), own.to()}) {
      double half = (end + middle) / 2;
      sum +=
          Math.abs(end - middle)
              / 6
              * (rate.value(end) * own.alive(end)
                  + 4 * rate.value(half) * own.alive(half)
                  + rate.value(middle) * own.alive(middle));
    }
    return sum;
  }

  /** Neighbours with the same value share a step. */
  private static String steps(List<VitalClass> some, ToDoubleFunction<VitalClass> value) {
    List<VitalClass> changes = new ArrayList<>();
    for (VitalClass own : some) {
      if (changes.isEmpty()
          || value.applyAsDouble(own) != value.applyAsDouble(changes.get(changes.size() - 1))) {
        changes.add(own);
      }
    }
    return changes.size() == 1
        ? number(value.applyAsDouble(some.get(0)))
        : table("stepwise", each(changes, VitalClass::from), each(changes, value));
  }

  private static double[] each(List<VitalClass> some, ToDoubleFunction<VitalClass> value) {
    return some.stream().mapToDouble(value).toArray();
  }
}
