package org.popdyn.nodes.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.BifurcationColumns.Drawn;
import org.popdyn.nodes.plot.RegimeAxes.Side;
import org.popdyn.nodes.plot.Strand.Stretch;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** The curves of Bifurcation Analysis over a regime map. */
final class RegimeBorders {
  /** A kind has the symbol of its special points. Any other is a plain line. */
  private static final List<String> KINDS =
      List.of("transcritical", "fold", "flip", "hopf", "neimark-sacker", "pitchfork");

  private static final int[] SYMBOLS = {3, 0, 2, 1, 1, 4};

  private RegimeBorders() {}

  static void check(TableSpec spec) {
    if (spec.guess("curve") < 0 || spec.guess("boundary") < 0) {
      throw new BadInputException(
          "The table given as 'curves' lacks the columns 'curve' and 'boundary'. Use the output"
              + " 'curves' of Bifurcation Analysis.");
    }
  }

  /** The stretches that cross the map; without {@code all}, only the boundaries of stability. */
  static List<Trace> read(Table table, RegimeAxes axes, boolean all, Monitor monitor) {
    Side x = axes.x();
    Side y = axes.y();
    check(table.spec());
    if (table.rowCount() == 0 || y == null) {
      monitor.warn(
          y == null
              ? "The curves are not drawn, because only " + Names.quote(x.name()) + " varies."
              : "There are no curves to draw. Bifurcation Analysis traces them only with a second"
                  + " parameter, and from the special points that it finds along the first.");
      return List.of();
    }
    List<String> parameters = BifurcationColumns.parametersOfCurves(table.spec());
    if (!table.spec().names().containsAll(List.of(x.name(), y.name()))) {
      throw new BadInputException(
          "The map is of "
              + Names.list(List.of(x.name(), y.name()))
              + ", but the curves are of "
              + Names.list(parameters)
              + ". Give Bifurcation Analysis the two parameters of the sweep.");
    }
    BifurcationColumns columns =
        new BifurcationColumns(
            BifurcationColumns.Content.CURVES,
            new Drawn(x.name(), x.axis()),
            List.of(new Drawn(y.name(), y.axis())),
            List.of(),
            new RowFilter(RegimeSettings.FILTER, List.of()));
    List<Stretch> stretches =
        StrandTraces.stretches(Strand.read(table, "the curves", columns, monitor));
    Rectangle2D map =
        new Rectangle2D.Double(least(x), least(y), most(x) - least(x), most(y) - least(y));
    List<Trace> traces = new ArrayList<>();
    stretches.stream()
        .filter(stretch -> all || stretch.solid() != Answer.NO)
        .sorted(Comparator.comparing(Stretch::solid).reversed())
        .map(RegimeBorders::trace)
        .filter(trace -> crosses(trace, map, x.axis(), y.axis()))
        .forEach(traces::add);
    if (traces.isEmpty()) {
      monitor.warn(
          "No curve is drawn, because none "
              + (all ? "" : "that bounds stability ")
              + "crosses the map.");
    }
    return traces;
  }

  private static double least(Side side) {
    double limit = side.axis().limits().least();
    return side.axis().position(Double.isNaN(limit) ? side.values()[0] : limit);
  }

  private static double most(Side side) {
    double limit = side.axis().limits().most();
    return side.axis()
        .position(Double.isNaN(limit) ? side.values()[side.values().length - 1] : limit);
  }

  private static boolean crosses(Trace trace, Rectangle2D map, Axis xAxis, Axis yAxis) {
    double[] x = Arrays.stream(trace.x()).map(xAxis::position).toArray();
    double[] y = Arrays.stream(trace.y()).map(yAxis::position).toArray();
    return IntStream.range(1, x.length)
        .filter(i -> Double.isFinite(x[i - 1] + y[i - 1] + x[i] + y[i]))
        .anyMatch(i -> map.intersectsLine(x[i - 1], y[i - 1], x[i], y[i]));
  }

  private static Trace trace(Stretch stretch) {
    Vertex typical = stretch.typical();
    int index = KINDS.indexOf(typical.kind());
    boolean ofCycle = typical.period() > 1;
    String kind = typical.kind().isEmpty() ? "curve" : Landmarks.title(typical.kind());
    String state =
        switch (stretch.solid()) {
          case YES -> "";
          case NO -> ", no change of stability";
          case OPEN -> ", stability undecided";
        };
    int rank = 2 * (index < 0 ? KINDS.size() : index) + (ofCycle ? 1 : 0);
    Look look =
        new Look(
            ofCycle ? Mark.OPEN_BORDER : Mark.BORDER,
            stretch.solid().style(rank, index < 0 ? Look.BLACK : SYMBOLS[index]),
            kind + (ofCycle ? " of a cycle" : "") + state);
    return stretch.trace(
        kind + (ofCycle ? " of " + typical.period() + "-cycles" : "") + state, look, 0);
  }
}
