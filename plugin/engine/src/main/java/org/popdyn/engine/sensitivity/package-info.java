/**
 * How much a measure of a model owes to each parameter: slopes, Morris screening and Sobol indices.
 */
package org.popdyn.engine.sensitivity;
