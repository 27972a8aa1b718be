package org.popdyn.nodes.plot.chart;

import java.util.List;

/** Where a graph's stages stand, in their order, and how its arrows run. */
record Network(List<StageBox> boxes, List<Route> routes) {}
