/** Bifurcation Analysis: its settings, its tables and their sentences. */
package org.popdyn.nodes.bifurcation;
