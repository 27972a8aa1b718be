package org.popdyn.engine.fit.data;

/**
 * One observed value.
 *
 * @param variable its place among the observed states and outputs
 * @param time on the model's clock
 * @param weight 0 for a value that only tells the model where the population stands
 * @param place where the user finds it, as it stands in a sentence
 */
public record Observation(int variable, double time, double value, double weight, String place) {}
