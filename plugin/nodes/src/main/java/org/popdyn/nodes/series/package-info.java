/** Reads values over time from a table, to be attached to a model. */
package org.popdyn.nodes.series;
