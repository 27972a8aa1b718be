package org.popdyn.nodes.plot.content;

import java.util.List;

/** One pair of axes, with traces that are drawn in order. The title may be empty. */
public record Panel(String title, Axis y, List<Trace> traces) {
  public Panel {
    traces = List.copyOf(traces);
  }
}
