/** What is kept of many runs: sums of whole numbers, which are the same in any order. */
package org.popdyn.engine.viability.tally;
