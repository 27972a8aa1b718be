package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** The values that runs take in the long term along a parameter, as dots. */
final class OrbitDiagram {
  private static final int MOST_ROWS = 5_000_000;

  /** In the legend, it comes between the branches and the envelope. */
  private static final int RANK = 40_000;

  /** Orange, which is nearest to the yellow of a regime map and can be seen on paper. */
  private static final int DOUBT_COLOUR = 4;

  /** The dots of one look, with a height in each panel. */
  private static final class Dots {
    private final DoubleStream.Builder x = DoubleStream.builder();
    private final List<DoubleStream.Builder> ys = new ArrayList<>();

    void add(double at, double[] heights) {
      x.add(at);
      for (int i = 0; i < heights.length; i++) {
        if (i == ys.size()) {
          ys.add(DoubleStream.builder());
        }
        ys.get(i).add(heights[i]);
      }
    }
  }

  private final BifurcationColumns columns;
  private final List<List<Trace>> traces = new ArrayList<>();

  OrbitDiagram(BifurcationColumns columns) {
    this.columns = columns;
    columns.ys().forEach(y -> traces.add(new ArrayList<>()));
  }

  /** Refuses a table that cannot lie beneath these branches. */
  static void check(TableSpec spec, BifurcationColumns columns) {
    String x = columns.x().name();
    List<String> drawn = columns.ys().stream().map(BifurcationColumns.Drawn::name).toList();
    if (SweepColumns.holdsRegimes(spec) || !spec.names().contains(x)) {
      throw new BadInputException(
          "The table given as 'attractor' is no orbit diagram along "
              + Names.quote(x)
              + ": its columns are "
              + Names.list(spec.names())
              + ". Use the output 'attractor' of a Parameter Sweep over that parameter.");
    }
    if (drawn.stream().noneMatch(spec.names()::contains)) {
      throw new BadInputException(
          "The plot shows "
              + Names.list(drawn)
              + ", but the orbit diagram has "
              + Names.list(SweepColumns.quantities(spec))
              + ". Choose the same quantity here and in Parameter Sweep.");
    }
  }

  /** Reads the rows that pass a filter. Beneath branches, the dots are pale and named. */
  void read(Table table, RowFilter filter, boolean beneath, Monitor monitor) {
    TableSpec spec = table.spec();
    int x = spec.require(columns.x().name());
    int[] ys = columns.positions(spec);
    int regime = SweepColumns.fixed(spec, SweepColumns.REGIME);
    List<Integer> others =
        regime < 0
            ? List.of()
            : SweepColumns.varied(spec).stream()
                .filter(i -> i != x && Arrays.stream(ys).noneMatch(y -> y == i))
                // Runs from several starts show attractors that exist side by side.
                .filter(i -> !spec.column(i).name().endsWith("_start"))
                .toList();
    Variation variation = new Variation(others);
    int sampled = spec.names().indexOf("sampled");
    boolean[] peaks = {false};
    Dots settled = new Dots();
    Dots undecided = new Dots();
    Coordinates cells = new Coordinates(table, "the orbit diagram", MOST_ROWS);
    RowFilter.Pass pass = filter.start();
    cells.read(
        monitor,
        row -> {
          if (pass.accepts(row)) {
            variation.see(row);
            peaks[0] |= sampled >= 0 && "peak".equals(row.text(sampled));
            boolean open = regime >= 0 && Regime.UNDECIDED.word().equals(row.text(regime));
            (open ? undecided : settled)
                .add(cells.on(columns.x().axis(), row, x), columns.heights(cells, row, ys));
          }
        });
    pass.finish();
    variation.report(spec, filter, monitor);
    String plain = beneath || !undecided.ys.isEmpty() ? "long-run values" : "";
    String name = peaks[0] ? "long-run peaks" : plain;
    add(
        settled,
        ys,
        new Look(Mark.CLOUD, (beneath ? Answer.NO : Answer.YES).style(RANK, Look.BLACK), name));
    add(
        undecided,
        ys,
        new Look(Mark.CLOUD, Answer.YES.style(RANK + 1, DOUBT_COLOUR), "undecided runs"));
  }

  private void add(Dots dots, int[] positions, Look look) {
    double[] x = dots.x.build().toArray();
    for (int i = 0; i < dots.ys.size(); i++) {
      if (positions[i] >= 0) {
        String name = columns.ys().get(i).name();
        String state = look.legend().isEmpty() ? "" : " (" + look.legend() + ")";
        traces.get(i).add(new Trace(name + state, look, x, dots.ys.get(i).build().toArray()));
      }
    }
  }

  List<Trace> traces(int panel) {
    return traces.get(panel);
  }

  /** Notices further parameters that vary, whose diagrams would lie over each other. */
  private static final class Variation {
    private final List<Integer> columns;
    private final double[] first;
    private final boolean[] varies;
    private boolean begun;

    Variation(List<Integer> columns) {
      this.columns = columns;
      first = new double[columns.size()];
      varies = new boolean[columns.size()];
    }

    void see(Row row) {
      for (int i = 0; i < first.length; i++) {
        double value = row.number(columns.get(i));
        first[i] = begun ? first[i] : value;
        varies[i] |= Double.compare(value, first[i]) != 0;
      }
      begun = true;
    }

    void report(TableSpec spec, RowFilter filter, Monitor monitor) {
      for (int i = 0; i < first.length; i++) {
        if (varies[i]) {
          String name = spec.column(columns.get(i)).name();
          monitor.warn(
              "The orbit diagrams for all values of "
                  + Names.quote(name)
                  + " lie over each other. Choose one under "
                  + Names.quote(filter.setting().label())
                  + ", as with "
                  + name
                  + "="
                  + Numbers.exact(first[i])
                  + ".");
          return;
        }
      }
    }
  }
}
