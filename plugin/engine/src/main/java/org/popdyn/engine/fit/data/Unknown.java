package org.popdyn.engine.fit.data;

/**
 * Something to estimate.
 *
 * @param name a parameter, or a state for its starting value
 * @param lower its least value, or minus infinity
 * @param separate whether each group has its own value
 */
public record Unknown(String name, double lower, double upper, boolean separate) {}
