/** Viability from Counts: its settings, its table of counts, and its results. */
package org.popdyn.nodes.counts;
