/**
 * The values of one parameter at which a measure of a model meets a target, and their intervals.
 */
package org.popdyn.engine.targets;
