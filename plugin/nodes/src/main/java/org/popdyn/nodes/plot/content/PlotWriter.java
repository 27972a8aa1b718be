package org.popdyn.nodes.plot.content;

import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import org.popdyn.engine.Numbers;

/**
 * Saves a plot as UTF-8 text: the format version, and then a line for each field, with its name
 * first. A list starts with its length. An array is written at its first use, one number a line,
 * and is after that referred to by its number.
 */
public final class PlotWriter {
  static final Format FORMAT = new Format("PopDyn plot", 2);

  private final FieldWriter out;
  private final IdentityHashMap<double[], Integer> arrays = new IdentityHashMap<>();

  private PlotWriter(FieldWriter out) {
    this.out = out;
  }

  /** Writes the plot, and leaves the stream open. */
  public static void write(Plot plot, OutputStream stream) throws IOException {
    FieldWriter out = FieldWriter.start(FORMAT, stream);
    new PlotWriter(out).plot(plot);
    out.end();
  }

  private void plot(Plot plot) throws IOException {
    out.field("title", plot.title());
    out.field("width", plot.size().width());
    out.field("height", plot.size().height());
    out.field("scale", plot.size().scale());
    axis(plot.x());
    out.field("legend-title", plot.legendTitle());
    out.field("columns", plot.columns());
    out.field("panels", plot.panels().size());
    for (Panel panel : plot.panels()) {
      out.field("panel", panel.title());
      axis(panel.y());
      out.field("traces", panel.traces().size());
      for (Trace trace : panel.traces()) {
        trace(trace);
      }
    }
    out.field("aspect", plot.aspect().name());
    axis(plot.time());
  }

  private void axis(Axis axis) throws IOException {
    out.field("axis", axis.label());
    out.field("log", axis.log());
    out.field("dates", axis.dates());
  }

  private void trace(Trace trace) throws IOException {
    out.field("trace", trace.name());
    out.field("mark", trace.look().mark().name());
    out.field("style", trace.look().style());
    out.field("legend", trace.look().legend());
    array("x", trace.x());
    array("y", trace.y());
    array("times", trace.times());
  }

  private void array(String name, double[] values) throws IOException {
    Integer known = arrays.putIfAbsent(values, arrays.size());
    out.field(name, known == null ? arrays.size() - 1 : known);
    if (known == null) {
      out.field("values", values.length);
      for (double value : values) {
        out.line(Numbers.exact(value));
      }
    }
  }
}
