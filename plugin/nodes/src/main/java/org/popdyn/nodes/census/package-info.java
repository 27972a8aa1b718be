/** Estimates projection matrices from records of individuals. docs/census.md gives the method. */
package org.popdyn.nodes.census;
