package org.popdyn.nodes.plot.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.IdentityHashMap;
import org.popdyn.engine.Numbers;

/**
 * Saves a plot as UTF-8 text: the format version, and then a line for each field, with its name
 * first. A list starts with its length. An array is written at its first use, one number a line,
 * and is after that referred to by its number.
 */
public final class PlotWriter {
  static final String HEADING = "PopDyn plot";
  static final int VERSION = 2;
  static final String END = "end";

  private final Writer out;
  private final IdentityHashMap<double[], Integer> arrays = new IdentityHashMap<>();

  private PlotWriter(Writer out) {
    this.out = out;
  }

  /** Writes the plot, and leaves the stream open. */
  public static void write(Plot plot, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    new PlotWriter(out).plot(plot);
    out.flush();
  }

  private void plot(Plot plot) throws IOException {
    field(HEADING, VERSION);
    field("title", plot.title());
    field("width", plot.size().width());
    field("height", plot.size().height());
    field("scale", plot.size().scale());
    axis(plot.x());
    field("legend-title", plot.legendTitle());
    field("columns", plot.columns());
    field("panels", plot.panels().size());
    for (Panel panel : plot.panels()) {
      field("panel", panel.title());
      axis(panel.y());
      field("traces", panel.traces().size());
      for (Trace trace : panel.traces()) {
        trace(trace);
      }
    }
    field("aspect", plot.aspect().name());
    axis(plot.time());
    field(END, "");
  }

  private void axis(Axis axis) throws IOException {
    field("axis", axis.label());
    field("log", axis.log());
    field("dates", axis.dates());
  }

  private void trace(Trace trace) throws IOException {
    field("trace", trace.name());
    field("mark", trace.look().mark().name());
    field("style", trace.look().style());
    field("legend", trace.look().legend());
    array("x", trace.x());
    array("y", trace.y());
    array("times", trace.times());
  }

  private void array(String name, double[] values) throws IOException {
    Integer known = arrays.putIfAbsent(values, arrays.size());
    field(name, known == null ? arrays.size() - 1 : known);
    if (known == null) {
      field("values", values.length);
      for (double value : values) {
        out.write(Numbers.exact(value));
        out.write('\n');
      }
    }
  }

  private void field(String name, Object value) throws IOException {
    String text = value.toString().replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
    out.write(text.isEmpty() ? name + "\n" : name + " " + text + "\n");
  }
}
