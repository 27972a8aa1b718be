package org.popdyn.nodes.measure;

import org.popdyn.engine.measure.Measure;

/**
 * A quantity that is ready to be worked out.
 *
 * @param label what it is, as it stands within a sentence
 */
public record Measured(Measure measure, String label) {}
