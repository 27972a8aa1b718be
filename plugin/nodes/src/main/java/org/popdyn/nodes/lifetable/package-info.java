/**
 * Reads life tables and tables of vital rates as people write them. Leslie/Usher Builder makes them
 * the text of a stage model, and {@link org.popdyn.nodes.lifetable.AgeTable} reads them for
 * continuous age.
 */
package org.popdyn.nodes.lifetable;
