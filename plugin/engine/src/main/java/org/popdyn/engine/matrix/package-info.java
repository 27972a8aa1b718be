/** Models that move in whole steps: numeric matrices, stage models written as text, and maps. */
package org.popdyn.engine.matrix;
