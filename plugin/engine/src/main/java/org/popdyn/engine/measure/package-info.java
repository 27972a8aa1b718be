/**
 * One number that a model gives, such as lambda or a least abundance, as a function of its
 * parameters.
 */
package org.popdyn.engine.measure;
