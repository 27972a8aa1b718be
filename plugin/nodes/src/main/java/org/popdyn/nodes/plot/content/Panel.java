package org.popdyn.nodes.plot.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pair of axes, with traces that are drawn in order. The title may be empty.
 *
 * @param surface the colours under the traces, if any
 */
public record Panel(String title, Axis y, List<Trace> traces, @Nullable Surface surface) {
  public Panel {
    traces = List.copyOf(traces);
  }

  public Panel(String title, Axis y, List<Trace> traces) {
    this(title, y, traces, null);
  }
}
