package org.popdyn.nodes.builder;

import java.util.List;

/**
 * An age class as the user gave it.
 *
 * @param place where it stands in the table
 * @param to the age at which it ends: infinite if it is open, and NaN while that is not known
 * @param protectedDeath its death rate under protection, or NaN if none is given
 * @param numbers the four starting numbers, or none
 */
record ClassRow(
    String place,
    double from,
    double to,
    double death,
    double fertility,
    double protectedDeath,
    List<Double> numbers) {

  /** A class that is typed in the dialog. */
  static ClassRow typed(double from, double to, double death, double fertility) {
    return new ClassRow("", from, to, death, fertility, Double.NaN, List.of());
  }

  ClassRow between(double first, double last) {
    return new ClassRow(place, first, last, death, fertility, protectedDeath, numbers);
  }

  ClassRow withNumbers(List<Double> given) {
    return new ClassRow(place, from, to, death, fertility, protectedDeath, given);
  }

  boolean breeds() {
    return fertility > 0;
  }

  boolean isOpen() {
    return Double.isInfinite(to);
  }
}
