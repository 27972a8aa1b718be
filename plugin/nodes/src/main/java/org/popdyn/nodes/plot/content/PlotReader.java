package org.popdyn.nodes.plot.content;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads what {@link PlotWriter} wrote, in this or an earlier release. */
public final class PlotReader {
  private final List<double[]> arrays = new ArrayList<>();
  private final FieldReader in;
  private final int version;

  private PlotReader(FieldReader in) {
    this.in = in;
    this.version = in.version();
  }

  /**
   * Reads a plot, and leaves the stream open.
   *
   * @throws IOException with a message for the user, if the plot is damaged or too new
   */
  public static Plot read(InputStream stream) throws IOException {
    return FieldReader.read(stream, Map.of(PlotWriter.FORMAT, in -> new PlotReader(in).plot()));
  }

  private Plot plot() throws IOException {
    String title = in.field("title");
    Size size = new Size(in.whole("width"), in.whole("height"), number("scale"));
    Axis x = axis();
    String legendTitle = in.field("legend-title");
    int columns = in.whole("columns");
    List<Panel> panels = new ArrayList<>();
    for (int left = in.whole("panels"); left > 0; left--) {
      panels.add(new Panel(in.field("panel"), axis(), traces(), surface(), mosaic()));
    }
    Aspect aspect = version == 1 ? Aspect.SERIES : Aspect.valueOf(in.field("aspect"));
    Axis time = version == 1 ? x : axis();
    String note = version < 3 ? "" : in.field("note");
    return new Plot(title, size, x, legendTitle, columns, panels, aspect, time, note, finish());
  }

  private Finish finish() throws IOException {
    return version < 7
        ? Finish.USUAL
        : new Finish(
            in.flag("print") ? Print.read(in) : null,
            Finish.LegendPlace.valueOf(in.field("legend-place")),
            in.flag("grid"));
  }

  private Axis axis() throws IOException {
    return new Axis(
        in.field("axis"),
        in.flag("log"),
        version > 1 && in.flag("dates"),
        version < 3 ? List.of() : in.names(),
        version >= 3 && in.flag("mirrored"),
        version < 4 ? Limits.NONE : new Limits(number("from"), number("to")));
  }

  private double number(String name) throws IOException {
    return Double.parseDouble(in.field(name));
  }

  private @Nullable Surface surface() throws IOException {
    if (version < 3 || !in.flag("surface")) {
      return null;
    }
    Surface.Key key =
        new Surface.Key(in.field("quantity"), in.flag("log"), number("least"), number("most"));
    return new Surface(key, array("x"), array("y"), array("cells"));
  }

  private @Nullable Mosaic mosaic() throws IOException {
    return version >= 6 && in.flag("mosaic") ? SavedMosaic.read(in) : null;
  }

  private List<Trace> traces() throws IOException {
    List<Trace> traces = new ArrayList<>();
    for (int left = in.whole("traces"); left > 0; left--) {
      String name = in.field("trace");
      Look look = new Look(Mark.valueOf(in.field("mark")), in.whole("style"), in.field("legend"));
      FieldReader.check(version >= look.mark().format());
      double[] x = array("x");
      double[] y = array("y");
      double[] times = version == 1 ? new double[0] : array("times");
      String label = version < 4 ? "" : in.field("label");
      double[] floor = look.mark() == Mark.BAND ? array("floor") : new double[0];
      traces.add(new Trace(name, look, x, y, times, label, floor));
    }
    return traces;
  }

  private double[] array(String name) throws IOException {
    int number = in.whole(name);
    FieldReader.check(number <= arrays.size());
    if (number == arrays.size()) {
      // Memory is taken only as values arrive, so that a damaged length cannot exhaust it.
      DoubleStream.Builder values = DoubleStream.builder();
      for (int left = in.whole("values"); left > 0; left--) {
        values.accept(Double.parseDouble(in.line()));
      }
      arrays.add(values.build().toArray());
    }
    return arrays.get(number);
  }
}
