package org.popdyn.engine.fit;

import org.popdyn.engine.fit.data.Observation;

/**
 * One observation beside its prediction.
 *
 * @param residual their difference on the scale of the errors
 * @param standardised the same in standard deviations
 */
public record Residual(
    String group, Observation observation, double fitted, double residual, double standardised) {}
