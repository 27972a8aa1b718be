/** Viability Analysis: its settings, the tables that it reads, and those that it writes. */
package org.popdyn.nodes.viability;
