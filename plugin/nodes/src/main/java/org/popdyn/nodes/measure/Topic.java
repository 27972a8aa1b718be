package org.popdyn.nodes.measure;

import java.util.stream.Stream;
import org.popdyn.engine.measure.Vital;
import org.popdyn.nodes.setting.Choice;

/** The quantities that can be chosen. */
public enum Topic {
  LAMBDA("lambda", "Lambda"),
  GROWTH_RATE("growth-rate", "Growth rate (the logarithm of lambda)"),
  R0("R0", "R0"),
  EQUILIBRIUM("equilibrium", "A variable at an equilibrium"),
  LEADING_ROOT("leading-root", "The leading root of an equilibrium"),
  VALUE("value", "A variable at a time"),
  MINIMUM("minimum", "The least value of a variable until a time"),
  MAXIMUM("maximum", "The greatest value of a variable until a time");

  static final Choice CHOICE =
      new Choice(Stream.of(values()).map(each -> new Choice.Option(each.key, each.label)).toList());

  private final String key;
  private final String label;

  Topic(String key, String label) {
    this.key = key;
    this.label = label;
  }

  static Topic of(String key) {
    return values()[CHOICE.keys().indexOf(key)];
  }

  boolean isGrowth() {
    return this == LAMBDA || this == GROWTH_RATE || this == R0;
  }

  boolean isOfEquilibrium() {
    return this == EQUILIBRIUM || this == LEADING_ROOT;
  }

  /** Whether it is of a span of time. */
  public boolean isExtreme() {
    return this == MINIMUM || this == MAXIMUM;
  }

  boolean needsRun() {
    return this == VALUE || isExtreme();
  }

  boolean needsVariable() {
    return this == EQUILIBRIUM || needsRun();
  }

  Vital vital() {
    return this == R0 ? Vital.R0 : this == LAMBDA ? Vital.LAMBDA : Vital.RATE;
  }
}
