/** Periodic Orbit: its settings and tables. */
package org.popdyn.nodes.orbit;
