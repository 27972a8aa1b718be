package org.popdyn.nodes.plot.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pair of axes, with traces that are drawn in order. The title may be empty.
 *
 * @param surface the colours under the traces, if any
 * @param mosaic the cells or dots under the traces, if any, which alone set the ranges of the axes
 */
public record Panel(
    String title, Axis y, List<Trace> traces, @Nullable Surface surface, @Nullable Mosaic mosaic) {
  public Panel {
    traces = List.copyOf(traces);
  }

  public Panel(String title, Axis y, List<Trace> traces, @Nullable Surface surface) {
    this(title, y, traces, surface, null);
  }

  public Panel(String title, Axis y, List<Trace> traces) {
    this(title, y, traces, null);
  }
}
