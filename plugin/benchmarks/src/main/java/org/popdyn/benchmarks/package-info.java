/** Measurements of speed and memory. Nothing here is shipped. */
package org.popdyn.benchmarks;
