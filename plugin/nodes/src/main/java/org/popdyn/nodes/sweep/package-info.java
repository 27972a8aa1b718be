/** Parameter Sweep: its points, the model as they need it, and its tables. */
package org.popdyn.nodes.sweep;
