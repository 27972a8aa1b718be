package org.popdyn.nodes.plot;

import java.util.List;
import java.util.Locale;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.table.TableSpec;

/**
 * What is drawn from one table. Columns are given by position.
 *
 * @param x the column by which rows are ordered, or {@link #ROW_ORDER}
 * @param group the group column, or -1
 * @param passedOver the text columns that a guess would have drawn, had they been numeric
 * @param layers what Time Series Plot draws beside the y columns
 */
record Selection(
    Source source,
    TableSpec spec,
    int x,
    List<Variable> ys,
    int group,
    RowFilter filter,
    List<Integer> passedOver,
    Layers layers) {

  Selection(
      Source source,
      TableSpec spec,
      int x,
      List<Variable> ys,
      int group,
      RowFilter filter,
      List<Integer> passedOver) {
    this(source, spec, x, ys, group, filter, passedOver, Layers.NONE);
  }

  /** In place of a column: each group's rows are counted from 0. */
  static final int ROW_ORDER = -1;

  /** The inputs of a plot. */
  enum Source {
    DATA,
    OBSERVATIONS,
    CURVE;

    /** The error, with the table's name before it unless that is the main one. */
    BadInputException blame(BadInputException e) {
      return this == DATA
          ? e
          : new BadInputException((this == CURVE ? "Curve: " : "Observations: ") + e.getMessage());
    }
  }

  /** A y column, and the name of the quantity whose colour and panel it takes. */
  record Variable(int column, String quantity) {}

  boolean observed() {
    return source == Source.OBSERVATIONS;
  }

  String xName() {
    return x == ROW_ORDER ? "step" : name(x);
  }

  String name(int column) {
    return spec.column(column).name();
  }

  /** The table as a message names it. */
  String table() {
    return "the " + source.name().toLowerCase(Locale.ROOT);
  }
}
