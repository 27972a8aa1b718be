package org.popdyn.nodes.plot.content;

/** A picture whose content decides its proportions, and which is scaled whole to fit its paper. */
public sealed interface Diagram permits HeatMap, StageGraph {
  Paper paper();
}
