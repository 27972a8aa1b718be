package org.popdyn.engine.viability.chance;

import java.util.List;

/**
 * All that is random in a projection. Its text tells any two apart.
 *
 * @param resampled the input series whose years are drawn, all together
 * @param demographic whether chance decides the fate of each individual
 * @param uncertain whether each run draws the parameters that a fit has estimated
 */
public record Randomness(
    Chain chain,
    Scores scores,
    List<Catastrophe> catastrophes,
    List<String> resampled,
    boolean demographic,
    boolean uncertain) {
  public Randomness {
    catastrophes = List.copyOf(catastrophes);
    resampled = List.copyOf(resampled);
  }

  /** Whether chance acts in the course of a run, and not only in its fitted parameters. */
  public boolean varies() {
    return chain.size() > 1
        || !noises().isEmpty()
        || !catastrophes.isEmpty()
        || !resampled.isEmpty()
        || demographic;
  }

  public List<Noise> noises() {
    return scores.noises();
  }
}
