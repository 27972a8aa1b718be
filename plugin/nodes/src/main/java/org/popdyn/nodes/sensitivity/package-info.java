/** Sensitivity Analysis: its settings, the ranges of the parameters, and its tables. */
package org.popdyn.nodes.sensitivity;
