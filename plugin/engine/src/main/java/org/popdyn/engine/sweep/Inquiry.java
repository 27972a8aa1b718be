package org.popdyn.engine.sweep;

/**
 * What is asked at every point of a sweep.
 *
 * @param column the quantity whose range is wanted, among the states and then the outputs
 * @param samples how many of its values on the attractor to keep at most; 0 for none
 * @param patience how many times the usual work a slow point may take before it is undecided
 * @param forcingPeriod as the user gave it, or NaN
 */
public record Inquiry(int column, int samples, double patience, double forcingPeriod) {}
