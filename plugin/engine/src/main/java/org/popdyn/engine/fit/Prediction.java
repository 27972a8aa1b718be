package org.popdyn.engine.fit;

/**
 * A point of a fitted curve. A number that is not there is NaN.
 *
 * @param curveLower an end of the interval of the curve itself
 * @param lower an end of the interval of a new observation
 */
public record Prediction(
    String group,
    String variable,
    double time,
    double observed,
    double fitted,
    double curveLower,
    double curveUpper,
    double lower,
    double upper) {}
