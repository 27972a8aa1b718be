/**
 * Stochastic projection of any kind of model under several scenarios. Each run is fixed by the seed
 * and its index, and adds to sums that are exact, so results depend on neither threads nor shards.
 */
package org.popdyn.engine.viability;
