package org.popdyn.engine.fit;

import org.jspecify.annotations.Nullable;

/**
 * One estimated number. What is unknown is NaN, and an open end of the interval is infinite.
 *
 * @param group the group that it belongs to, or null if all share it
 * @param guess the value from which the search began
 * @param problem what is doubtful about it, or null
 */
public record Estimate(
    String name,
    @Nullable String group,
    double value,
    double standardError,
    double lower,
    double upper,
    double guess,
    @Nullable String problem) {}
