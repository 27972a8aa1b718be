package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.nodes.plot.RegimeAxes.Side;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Mosaic.Layout;
import org.popdyn.nodes.plot.content.Mosaic.Ramp;
import org.popdyn.nodes.plot.content.Mosaic.Tile;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * The second reading of a regime map's table, which puts each row in its cell or makes it a dot.
 */
final class RegimePoints {
  private static final int MOST_DOTS = 1_000_000;

  /** A regime takes a byte a cell, and a value eight more. */
  private static final int MOST_VALUES = 5_000_000;

  /** Rows of a grid are so many to each value on an axis, where scattered ones are one to each. */
  private static final int LEAST_PER_LINE = 2;

  private static final double LEAST_FILLED = 0.05;

  private static final Map<String, Regime> REGIMES =
      Arrays.stream(Regime.values()).collect(Collectors.toMap(Regime::word, regime -> regime));

  private final Table table;
  private final RegimeAxes axes;
  private final Coordinates cells;
  private final int regime;
  private final int period;
  private final int problem;
  private final int max;
  private final int colour;
  private final Layout layout;
  private final double[] columns;
  private final double[] rows;
  private final byte[] kinds;
  private final double[] values;
  private final RegimeLegend legend = new RegimeLegend();

  private final DotNumbers dots;

  private long repeats;
  private String firstRepeat = "";

  /** The colour is the column whose values are drawn, or -1. */
  RegimePoints(Table table, RegimeAxes axes, int colour) {
    TableSpec spec = table.spec();
    this.table = table;
    this.axes = axes;
    this.colour = colour;
    cells = new Coordinates(table, "the data", Mosaic.MOST_CELLS);
    regime = SweepColumns.regime(spec);
    period = SweepColumns.fixed(spec, "period");
    problem = SweepColumns.fixed(spec, "problem");
    max = SweepColumns.fixed(spec, "max");
    Side y = axes.y();
    layout =
        y == null ? Layout.STRIP : isGrid(axes.x(), y, axes.rows()) ? Layout.GRID : Layout.DOTS;
    columns = places(axes.x());
    rows = y == null ? new double[] {0} : places(y);
    long size = layout == Layout.DOTS ? axes.rows() : (long) columns.length * rows.length;
    checkSize(size);
    kinds = new byte[(int) size];
    dots = new DotNumbers(layout == Layout.DOTS ? kinds.length : 0);
    values = new double[size <= MOST_VALUES && Math.max(colour, period) >= 0 ? kinds.length : 0];
    Arrays.fill(values, Double.NaN);
  }

  private static boolean isGrid(Side x, Side y, int rows) {
    double filled = (double) rows / x.values().length / y.values().length;
    int longer = Math.max(x.values().length, y.values().length);
    return filled >= 0.5 || (filled >= LEAST_FILLED && rows >= LEAST_PER_LINE * longer);
  }

  private double[] places(Side side) {
    return layout == Layout.DOTS ? side.values() : Spacing.withGaps(side.values());
  }

  private void checkSize(long size) {
    int most = layout == Layout.DOTS ? MOST_DOTS : colour < 0 ? Mosaic.MOST_CELLS : MOST_VALUES;
    if (size > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The map would have %,d %s, and the limit is %,d. Choose fewer rows to draw.",
              size,
              layout == Layout.DOTS
                  ? "scattered points"
                  : colour < 0 ? "cells" : "cells coloured by a number",
              most));
    }
  }

  void read(RowFilter filter, Monitor monitor) {
    RowFilter.Pass pass = filter.start();
    cells.read(
        monitor,
        0.5,
        1,
        row -> {
          if (pass.accepts(row)) {
            add(row);
          }
        });
    if (repeats > 0) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "%,d %s a point with the same result, and only the first row of each point is drawn (%s).%s",
              repeats,
              repeats == 1 ? "row repeats" : "rows repeat",
              firstRepeat,
              axes.others().isEmpty() ? " Was a shard joined twice?" : ""));
    }
  }

  private void add(Row row) {
    Side side = axes.y();
    double x = cells.on(axes.x().axis(), row, axes.x().column());
    double y = side == null ? 0 : cells.on(side.axis(), row, side.column());
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return;
    }
    long cell = (long) Spacing.indexOf(rows, y) * columns.length + Spacing.indexOf(columns, x);
    int point = layout == Layout.DOTS ? dots.of(cell) : (int) cell;
    Regime found = regime(row);
    double length = cells.number(row, period);
    RegimeKind kind = RegimeKind.of(found, length, found == Regime.UNDECIDED && failed(row));
    double value = colour >= 0 ? value(row) : kind.isCycle() ? length : Double.NaN;
    if (kinds[point] == Mosaic.EMPTY) {
      kinds[point] = legend.code(kind);
      legend.count(kind, length, value);
      if (values.length > 0) {
        values[point] = value;
      }
    } else {
      boolean alike = colour < 0 || Double.compare(values[point], value) == 0;
      repeat(row, x, y, alike && kinds[point] == legend.code(kind));
    }
  }

  /** A run that is merely slow has a problem too, but it has its values. */
  private boolean failed(Row row) {
    return problem >= 0 && !row.isMissing(problem) && max >= 0 && row.isMissing(max);
  }

  /** A file has no number for the exponent of a superstable cycle, and spells it out. */
  private double value(Row row) {
    double value = row.number(colour);
    if (!Double.isNaN(value)) {
      return value;
    }
    return switch (Coordinates.text(row, colour).toLowerCase(Locale.ROOT)) {
      case "inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> cells.number(row, colour);
    };
  }

  private Regime regime(Row row) {
    Regime found = REGIMES.get(row.text(regime));
    if (found == null) {
      found = REGIMES.get(Coordinates.text(row, regime).toLowerCase(Locale.ROOT));
    }
    if (found == null) {
      List<String> words = Arrays.stream(Regime.values()).map(Regime::word).toList();
      throw cells.refusal(row, regime, "one of " + String.join(", ", words));
    }
    return found;
  }

  private void repeat(Row row, double x, double y, boolean alike) {
    if (alike && repeats++ > 0) {
      return;
    }
    Side side = axes.y();
    String point =
        axes.x().name()
            + " = "
            + Numbers.brief(x)
            + (side == null ? "" : ", " + side.name() + " = " + Numbers.brief(y));
    if (!alike) {
      throw new BadInputException(
          "The point "
              + point
              + " comes again in "
              + row.place()
              + " with another result. "
              + remedy(row));
    }
    firstRepeat = row.place() + " repeats " + point;
  }

  private String remedy(Row row) {
    if (axes.others().isEmpty()) {
      return "Draw one sweep at a time.";
    }
    String other = axes.others().get(0);
    return "The rows also differ in "
        + Names.list(axes.others())
        + ". Choose the rows to draw, as with "
        + other
        + "="
        + row.label(table.spec().require(other))
        + ".";
  }

  /** The values that a ramp would colour, among which there may be NaN. */
  double[] values() {
    return values;
  }

  /** The finished picture, after which no more can be read. */
  Mosaic mosaic(@Nullable Ramp ramp, String label) {
    List<Tile> tiles = legend.tiles(kinds, ramp != null);
    String heading = colour < 0 ? "period" : table.spec().column(colour).name();
    String quantity = colour < 0 || label.isBlank() ? heading : label;
    if (layout != Layout.DOTS) {
      return new Mosaic(layout, columns, rows, tiles, kinds, quantity, values, ramp);
    }
    int count = dots.count();
    double[] x = new double[count];
    double[] y = new double[count];
    Arrays.setAll(x, dot -> columns[(int) (dots.cell(dot) % columns.length)]);
    Arrays.setAll(y, dot -> rows[(int) (dots.cell(dot) / columns.length)]);
    double[] kept = Arrays.copyOf(values, Math.min(count, values.length));
    return new Mosaic(layout, x, y, tiles, Arrays.copyOf(kinds, count), quantity, kept, ramp);
  }
}
