/** Fit to Data: reads the table of observations, and writes the tables of a fit. */
package org.popdyn.nodes.fit;
