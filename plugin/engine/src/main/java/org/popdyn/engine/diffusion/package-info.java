/**
 * Extinction risk from counts alone: the logarithm of abundance as Brownian motion with drift
 * (Dennis, Munholland and Scott 1991, Ecological Monographs 61:115-143).
 */
package org.popdyn.engine.diffusion;
