package org.popdyn.nodes.biology;

import org.popdyn.engine.Numbers;

/**
 * A parameter to be written.
 *
 * @param value a number, or a formula of other parameters that it is to follow
 */
public record Parameter(String name, String value) {
  public static Parameter of(String name, double value) {
    return new Parameter(name, Numbers.exact(value));
  }

  /** The time at which a built model starts. */
  public static Parameter start(double time) {
    return of("t_start", time);
  }

  String definition() {
    return name + " = " + value;
  }
}
