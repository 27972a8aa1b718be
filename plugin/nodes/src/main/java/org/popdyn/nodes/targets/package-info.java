/** Solve for Target: its settings, the range that it searches, and what it says of the result. */
package org.popdyn.nodes.targets;
