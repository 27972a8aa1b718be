package org.popdyn.engine.age.linear;

/**
 * What becomes of one individual over a stretch of ages, with all that lies ahead discounted at
 * some rate. A number is infinite if its integral diverges, and NaN if a rate is unusable.
 *
 * @param decay the integral of the death rate and the discount
 * @param sum the integral of a weight times the discounted chance to be alive
 * @param moment the same, times the time since the start of the stretch
 */
public record Stretch(double decay, double sum, double moment) {
  static final Stretch EMPTY = new Stretch(0, 0, 0);
  static final Stretch UNDEFINED = new Stretch(Double.NaN, Double.NaN, Double.NaN);

  /** This stretch and the next, which starts so much later than this one does. */
  Stretch then(Stretch next, double later) {
    return new Stretch(
        decay + next.decay,
        sum + carried(next.sum),
        moment + carried(next.moment + later * next.sum));
  }

  /** What an amount at the end of the stretch is worth at its start. */
  public double carried(double amount) {
    return amount == 0 ? 0 : Math.exp(-decay) * amount;
  }

  /** The mean time from the start of the stretch at which the weight is gathered. */
  public double mean() {
    return moment / sum;
  }
}
