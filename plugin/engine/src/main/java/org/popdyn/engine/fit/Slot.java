package org.popdyn.engine.fit;

/**
 * One number that is estimated.
 *
 * @param name as the user knows it: a parameter, or a state for its starting value
 * @param parameter its name in the model
 * @param group the place of the group that it belongs to, or -1 if all share it
 * @param guess its value in the model as given
 * @param whole whether the model takes only whole numbers for it, as for a map's delay
 * @param label the words for it in a message
 */
record Slot(
    String name,
    String parameter,
    int group,
    double guess,
    double lower,
    double upper,
    boolean whole,
    String label) {

  double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }

  /** The size against which changes of a value are small or large. */
  double size(double value) {
    double size = Math.max(Math.abs(value), guess == 0 ? 1 : Math.abs(guess));
    return Math.min(size, upper - lower);
  }

  Slot within(double least, double greatest, boolean wholeOnly) {
    return new Slot(name, parameter, group, guess, least, greatest, wholeOnly, label);
  }
}
