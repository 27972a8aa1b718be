package org.popdyn.engine.model;

import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Spelling;

/**
 * How an observed variable strayed from its predictions one step ahead, as an event that a
 * stochastic run can add to the model.
 *
 * @param interval the time between two such events
 * @param score a name that the model does not have, for a standard normal number
 * @param changes the event's text after its colon, which reads that number
 */
public record Shock(double interval, String score, String changes) {
  /** The lines of model text, in which the score is a parameter. */
  public String lines() {
    return "param %s = 0\nevery %s: %s\n"
        .formatted(Spelling.of(score), Numbers.exact(interval), changes);
  }

  /** The same shock at another interval. */
  public Shock every(double other) {
    return new Shock(other, score, changes);
  }
}
