package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** The least and greatest values of the attractors along a parameter, as bands. */
final class Envelope {
  private static final int COLOUR = Look.BLACK;

  /** In the legend, it comes between the branches and the points. */
  private static final int RANK = 50_000;

  private record Range(double x, double min, double max, double mean) {
    /** A run at rest has no band: one from it to a swing would show swings where there are none. */
    boolean swings() {
      return !Double.isNaN(x) && min < max;
    }
  }

  /** For each variable, the ranges of each attractor. */
  private final Map<String, Map<String, List<Range>>> ranges = new HashMap<>();

  /** Every parameter value of the table. An attractor that lacks one is not drawn across it. */
  private final TreeSet<Double> sampled = new TreeSet<>();

  static void check(TableSpec spec, BifurcationColumns columns, boolean mean) {
    Port port = BifurcationSettings.ENVELOPE;
    BifurcationColumns.require(port, spec, List.of("variable", "min", "max", columns.x().name()));
    BifurcationColumns.require(port, spec, mean ? List.of("mean") : List.of());
  }

  void read(Table table, BifurcationColumns columns, boolean withMean, Monitor monitor) {
    TableSpec spec = table.spec();
    check(spec, columns, withMean);
    int attractor = spec.guess("attractor");
    int variable = spec.require("variable");
    int x = spec.require(columns.x().name());
    int min = spec.require("min");
    int max = spec.require("max");
    int mean = withMean ? spec.require("mean") : -1;
    Axis y = columns.ys().get(0).axis();
    columns.ys().forEach(drawn -> ranges.put(drawn.name(), new LinkedHashMap<>()));
    Coordinates cells = new Coordinates(table, "the envelope");
    cells.read(
        monitor,
        row -> {
          sampled.add(cells.number(row, x));
          Map<String, List<Range>> attractors = ranges.get(Coordinates.text(row, variable));
          if (attractors != null) {
            attractors
                .computeIfAbsent(Coordinates.text(row, attractor), id -> new ArrayList<>())
                .add(
                    new Range(
                        cells.on(columns.x().axis(), row, x),
                        cells.on(y, row, min),
                        cells.on(y, row, max),
                        mean < 0 ? Double.NaN : cells.on(y, row, mean)));
          }
        });
    List<String> absent =
        columns.ys().stream()
            .map(BifurcationColumns.Drawn::name)
            .filter(name -> of(name).isEmpty())
            .toList();
    if (table.rowCount() > 0 && !absent.isEmpty()) {
      monitor.warn("The envelope has no rows for " + Names.list(absent) + ".");
    }
  }

  private Collection<List<Range>> of(String variable) {
    return ranges.getOrDefault(variable, Map.of()).values();
  }

  /** The bands of a variable, and over them the ends of each run. */
  List<Trace> traces(String variable) {
    List<Trace> traces = new ArrayList<>();
    Look edge = new Look(Mark.DOTS, Answer.YES.style(RANK, COLOUR), "least and greatest");
    Look middle =
        new Look(Mark.LINE, Answer.YES.style(RANK, COLOUR) + 3 * Look.COLOURS, "its mean");
    for (List<Range> attractor : of(variable)) {
      List<Range> line = withGaps(attractor);
      traces.add(0, band(line));
      traces.add(trace(variable + " (least)", edge, line, Range::min));
      traces.add(trace(variable + " (greatest)", edge, line, Range::max));
      if (line.stream().anyMatch(range -> !Double.isNaN(range.mean))) {
        traces.add(trace(variable + " (mean)", middle, line, Range::mean));
      }
    }
    return traces;
  }

  private List<Range> withGaps(List<Range> attractor) {
    List<Range> line = new ArrayList<>();
    for (Range range : attractor.stream().sorted(Comparator.comparingDouble(Range::x)).toList()) {
      Double before = sampled.lower(range.x);
      if (!line.isEmpty() && before != null && before > line.get(line.size() - 1).x) {
        line.add(new Range(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
      }
      line.add(range);
    }
    return line;
  }

  private static Trace trace(String name, Look look, List<Range> line, ToDoubleFunction<Range> y) {
    return new Trace(
        name,
        look,
        line.stream().mapToDouble(Range::x).toArray(),
        line.stream().mapToDouble(y).toArray());
  }

  /** For each unbroken run, out along its least values and back along its greatest. */
  private static Trace band(List<Range> line) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int first = 0, end; first < line.size(); first = end + 1) {
      for (end = first; end < line.size() && line.get(end).swings(); end++) {
        x.add(line.get(end).x);
        y.add(line.get(end).min);
      }
      for (int i = end - 1; i >= first; i--) {
        x.add(line.get(i).x);
        y.add(line.get(i).max);
      }
      x.add(Double.NaN);
      y.add(Double.NaN);
    }
    Look look = new Look(Mark.REGION, Answer.YES.style(RANK, COLOUR), "range of the swings");
    return new Trace("", look, x.build().toArray(), y.build().toArray());
  }
}
