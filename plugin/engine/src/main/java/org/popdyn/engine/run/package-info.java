/** Runs of one model of any kind with many sets of parameter values, for the analyses. */
package org.popdyn.engine.run;
