package org.popdyn.nodes.plot.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Reads what {@link PlotWriter} wrote, in this or an earlier release. */
public final class PlotReader {
  private static final String DAMAGED = "The saved plot is damaged. Run the node again.";

  private final BufferedReader in;
  private final List<double[]> arrays = new ArrayList<>();
  private int version;

  private PlotReader(BufferedReader in) {
    this.in = in;
  }

  /**
   * Reads a plot, and leaves the stream open.
   *
   * @throws IOException with a message for the user, if the plot is damaged or too new
   */
  public static Plot read(InputStream stream) throws IOException {
    PlotReader reader = new PlotReader(new BufferedReader(new InputStreamReader(stream, UTF_8)));
    try {
      reader.checkVersion();
      return reader.plot();
    } catch (IllegalArgumentException e) {
      throw new IOException(DAMAGED, e);
    }
  }

  private void checkVersion() throws IOException {
    version = whole(PlotWriter.HEADING);
    check(version >= 1);
    if (version > PlotWriter.VERSION) {
      throw new IOException(
          "The plot was saved by a newer PopDyn, in format "
              + version
              + ", and this one reads up to format "
              + PlotWriter.VERSION
              + ". Update PopDyn, or run the node again.");
    }
  }

  private Plot plot() throws IOException {
    String title = field("title");
    Size size = new Size(whole("width"), whole("height"), Double.parseDouble(field("scale")));
    Axis x = axis();
    String legendTitle = field("legend-title");
    int columns = whole("columns");
    List<Panel> panels = new ArrayList<>();
    for (int left = whole("panels"); left > 0; left--) {
      panels.add(new Panel(field("panel"), axis(), traces()));
    }
    Aspect aspect = version == 1 ? Aspect.SERIES : Aspect.valueOf(field("aspect"));
    Axis time = version == 1 ? x : axis();
    field(PlotWriter.END);
    return new Plot(title, size, x, legendTitle, columns, panels, aspect, time);
  }

  private Axis axis() throws IOException {
    return new Axis(field("axis"), flag("log"), version > 1 && flag("dates"));
  }

  private boolean flag(String name) throws IOException {
    String text = field(name);
    check(text.equals("true") || text.equals("false"));
    return text.equals("true");
  }

  private List<Trace> traces() throws IOException {
    List<Trace> traces = new ArrayList<>();
    for (int left = whole("traces"); left > 0; left--) {
      String name = field("trace");
      Look look = new Look(Mark.valueOf(field("mark")), whole("style"), field("legend"));
      double[] x = array("x");
      double[] y = array("y");
      traces.add(new Trace(name, look, x, y, version == 1 ? new double[0] : array("times")));
    }
    return traces;
  }

  private double[] array(String name) throws IOException {
    int number = whole(name);
    check(number <= arrays.size());
    if (number == arrays.size()) {
      // Memory is taken only as values arrive, so that a damaged length cannot exhaust it.
      DoubleStream.Builder values = DoubleStream.builder();
      for (int left = whole("values"); left > 0; left--) {
        values.accept(Double.parseDouble(line()));
      }
      arrays.add(values.build().toArray());
    }
    return arrays.get(number);
  }

  private int whole(String name) throws IOException {
    int value = Integer.parseInt(field(name));
    check(value >= 0);
    return value;
  }

  private String field(String name) throws IOException {
    String line = line();
    if (line.equals(name)) {
      return "";
    }
    check(line.startsWith(name + " "));
    String text = line.substring(name.length() + 1);
    return text.replace("%0A", "\n").replace("%0D", "\r").replace("%25", "%");
  }

  private String line() throws IOException {
    String line = in.readLine();
    if (line == null) {
      throw new IOException(DAMAGED);
    }
    return line;
  }

  private static void check(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException(DAMAGED);
    }
  }
}
