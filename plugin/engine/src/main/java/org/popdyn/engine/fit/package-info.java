/**
 * Estimates a model's parameters from observations, with their uncertainty. It sees a model only as
 * the predictions of a {@link org.popdyn.engine.fit.track.Track}. docs/fitting.md has the methods.
 */
package org.popdyn.engine.fit;
