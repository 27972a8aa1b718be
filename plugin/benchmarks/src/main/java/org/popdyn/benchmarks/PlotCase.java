package org.popdyn.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** A plot node with its settings, each written key=value, and a table of a million rows. */
record PlotCase(String name, String node, MadeTable table, List<String> settings) {
  private static final int SIDE = 1000;
  private static final List<String> REGIMES = List.of("extinct", "equilibrium", "chaos");

  private PlotCase(String name, String node, MadeTable table, String... settings) {
    this(name, node, table, List.of(settings));
  }

  /** Noise is the worst case, as neighbouring rows then share no pixel. */
  static List<PlotCase> all() {
    MadeTable noise = rows().number("N", i -> 100 + 50 * noise(i)).number("P", i -> 1 + noise(-i));
    MadeTable band =
        rows()
            .number("N", i -> 1 + noise(i))
            .number("low", PlotCase::noise)
            .number("high", i -> 2 + noise(i));
    MadeTable torus =
        rows()
            .number("N", i -> Math.sin(0.05 * i) * (2 + Math.sin(0.001234 * i)))
            .number("P", i -> Math.cos(0.05 * i) + Math.cos(0.000777 * i));
    MadeTable orbits =
        new MadeTable()
            .number("r", PlotCase::row)
            .text("regime", i -> "chaos")
            .number("N", i -> noise(i) * row(i));
    MadeTable grid = regimes(new MadeTable().number("a", PlotCase::row).number("b", i -> i % SIDE));
    MadeTable dots =
        regimes(new MadeTable().number("a", PlotCase::noise).number("b", i -> noise(-i)));
    MadeTable ages =
        new MadeTable()
            .number("time", PlotCase::row)
            .number("age", i -> i % SIDE)
            .number("n", i -> 1 + noise(i));
    MadeTable roots =
        new MadeTable().number("re", i -> noise(i) - 0.9).number("im", i -> noise(-i));
    return List.of(
        new PlotCase("line", "plot-series", noise, "y=N"),
        new PlotCase("line-log", "plot-series", noise, "y=N", "log-y=true"),
        new PlotCase("points", "plot-series", noise, "y=N", "draw=points"),
        new PlotCase("band", "plot-series", band, "y=N", "lower=low", "upper=high"),
        new PlotCase("25-groups", "plot-series", groups(25), "group=run"),
        new PlotCase("1000-groups", "plot-series", groups(1000), "group=run"),
        new PlotCase("1000-groups-points", "plot-series", groups(1000), "group=run", "draw=points"),
        new PlotCase("phase-torus", "plot-phase", torus),
        new PlotCase("phase-noise", "plot-phase", noise),
        new PlotCase("phase-groups", "plot-phase", groups(1000), "group=run", "lag=1"),
        new PlotCase("return", "plot-phase", noise, "kind=return"),
        new PlotCase("cobweb", "plot-phase", noise, "kind=cobweb"),
        new PlotCase("orbit-diagram", "plot-bifurcation", orbits),
        new PlotCase("regime-grid", "plot-regimes", grid),
        new PlotCase("regime-dots", "plot-regimes", dots),
        new PlotCase("age-heat-map", "plot-age", ages),
        new PlotCase("spectrum", "plot-spectrum", roots));
  }

  private static MadeTable rows() {
    return new MadeTable().number("time", i -> i);
  }

  private static int row(int index) {
    return index / SIDE;
  }

  private static MadeTable groups(int count) {
    int length = MadeTable.ROWS / count;
    List<String> names = IntStream.range(0, count).mapToObj(run -> "run " + run).toList();
    return new MadeTable()
        .text("run", i -> names.get(i / length))
        .number("time", i -> i % length)
        .number("N", i -> noise(-i / length) + 0.2 * noise(i));
  }

  private static MadeTable regimes(MadeTable places) {
    return places.text("regime", i -> REGIMES.get((int) (3 * noise(i + MadeTable.ROWS))));
  }

  /** A number from 0 to 1 that the index fixes. */
  private static double noise(int index) {
    return new SplittableRandom(index).nextDouble();
  }

  /** Runs the node. */
  Figure figure() {
    Node plot = Nodes.withId(node).orElseThrow();
    Settings chosen = Settings.DEFAULTS;
    for (Setting<?> setting : plot.definition().settings()) {
      for (String assignment : settings) {
        if (assignment.startsWith(setting.key() + "=")) {
          chosen = chosen.withText(setting, assignment.substring(setting.key().length() + 1));
        }
      }
    }
    Host host = new Host(table, new ArrayList<>());
    plot.run(chosen, host);
    return host.figures().get(0);
  }

  private record Host(Table data, List<Figure> figures) implements Execution {
    @Override
    public boolean has(Port input) {
      return input.key().equals("data");
    }

    @Override
    public Table table(Port input) {
      return data;
    }

    @Override
    public Model model(Port input) {
      throw new UnsupportedOperationException("These plots take no model");
    }

    @Override
    public RowSink openTable(Port output, TableSpec spec) {
      throw new UnsupportedOperationException("A plot makes no table");
    }

    @Override
    public void setModel(Port output, Model model) {
      throw new UnsupportedOperationException("A plot makes no model");
    }

    @Override
    public void setFigure(Port output, Figure figure) {
      figures.add(figure);
    }

    @Override
    public void publish(String name, double value) {}

    @Override
    public void progress(double fraction) {}

    @Override
    public void warn(String message) {}
  }
}
