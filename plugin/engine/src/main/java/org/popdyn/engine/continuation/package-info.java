/**
 * Follows equilibria and the cycles of maps as one or two parameters change, and locates the points
 * at which their stability does. docs/bifurcations.md describes the method.
 */
package org.popdyn.engine.continuation;
