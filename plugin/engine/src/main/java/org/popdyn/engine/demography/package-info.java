/**
 * What a projection matrix says of a population: its growth, its transients and the lives of its
 * individuals. A quantity that is undefined is NaN or null, and comes with the reason.
 */
package org.popdyn.engine.demography;
