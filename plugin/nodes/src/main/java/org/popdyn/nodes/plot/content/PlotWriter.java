package org.popdyn.nodes.plot.content;

import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;

/**
 * Saves a plot as UTF-8 text: the format version, and then a line for each field, with its name
 * first. A list starts with its length. An array is written at its first use, one number a line,
 * and is after that referred to by its number.
 */
public final class PlotWriter {
  static final Format FORMAT = new Format("PopDyn plot", 7);

  private final FieldWriter out;
  private final IdentityHashMap<double[], Integer> arrays = new IdentityHashMap<>();
  private final int version;

  private PlotWriter(FieldWriter out, int version) {
    this.out = out;
    this.version = version;
  }

  /** Writes the plot, and leaves the stream open. */
  public static void write(Plot plot, OutputStream stream) throws IOException {
    int version = oldestVersion(plot);
    FieldWriter out = FieldWriter.start(new Format(FORMAT.heading(), version), stream);
    new PlotWriter(out, version).plot(plot);
    out.end();
  }

  /** A plot keeps the oldest format that holds it, so that earlier releases can open it. */
  private static int oldestVersion(Plot plot) {
    if (!plot.finish().equals(Finish.USUAL)) {
      return 7;
    }
    if (plot.panels().stream().anyMatch(panel -> panel.mosaic() != null)) {
      return 6;
    }
    List<Axis> axes =
        Stream.concat(Stream.of(plot.x(), plot.time()), plot.panels().stream().map(Panel::y))
            .toList();
    int marks = plot.traces().stream().mapToInt(t -> t.look().mark().format()).max().orElse(1);
    if (marks >= 4
        || plot.aspect() == Aspect.EQUAL
        || plot.traces().stream().anyMatch(trace -> !trace.label().isEmpty())
        || axes.stream().anyMatch(axis -> !axis.limits().equals(Limits.NONE))) {
      return Math.max(4, marks);
    }
    boolean linesOnly =
        marks < 3
            && plot.note().isEmpty()
            && plot.panels().stream().allMatch(panel -> panel.surface() == null)
            && axes.stream().noneMatch(axis -> axis.hasClasses() || axis.mirrored());
    return linesOnly ? 2 : 3;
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
      if (version >= 3) {
        surface(panel.surface());
      }
      if (version >= 6) {
        mosaic(panel.mosaic());
      }
    }
    out.field("aspect", plot.aspect().name());
    axis(plot.time());
    if (version >= 3) {
      out.field("note", plot.note());
    }
    if (version >= 7) {
      finish(plot.finish());
    }
  }

  private void finish(Finish finish) throws IOException {
    Print print = finish.print();
    out.field("print", print != null);
    if (print != null) {
      print.save(out);
    }
    out.field("legend-place", finish.legend().name());
    out.field("grid", finish.grid());
  }

  private void axis(Axis axis) throws IOException {
    out.field("axis", axis.label());
    out.field("log", axis.log());
    out.field("dates", axis.dates());
    if (version >= 3) {
      out.names(axis.names());
      out.field("mirrored", axis.mirrored());
    }
    if (version >= 4) {
      out.field("from", Numbers.exact(axis.limits().least()));
      out.field("to", Numbers.exact(axis.limits().most()));
    }
  }

  private void surface(@Nullable Surface surface) throws IOException {
    out.field("surface", surface != null);
    if (surface != null) {
      out.field("quantity", surface.key().quantity());
      out.field("log", surface.key().log());
      out.field("least", Numbers.exact(surface.key().least()));
      out.field("most", Numbers.exact(surface.key().most()));
      array("x", surface.x());
      array("y", surface.y());
      array("cells", surface.values());
    }
  }

  private void mosaic(@Nullable Mosaic mosaic) throws IOException {
    out.field("mosaic", mosaic != null);
    if (mosaic != null) {
      SavedMosaic.write(mosaic, out);
    }
  }

  private void trace(Trace trace) throws IOException {
    out.field("trace", trace.name());
    out.field("mark", trace.look().mark().name());
    out.field("style", trace.look().style());
    out.field("legend", trace.look().legend());
    array("x", trace.x());
    array("y", trace.y());
    array("times", trace.times());
    if (version >= 4) {
      out.field("label", trace.label());
    }
    if (trace.look().mark() == Mark.BAND) {
      array("floor", trace.floor());
    }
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
