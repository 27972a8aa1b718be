package org.popdyn.nodes.plot;

import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Days;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Moment;

/** Reads a column of times, which are all numbers or all dates, as its first cell shows. */
final class TimeColumn {
  private final int column;
  private final String name;
  private @Nullable Boolean dates;
  private @Nullable String lastText;
  private double lastDate;

  /** Without a column, which is -1, every row has the time 0. */
  TimeColumn(TableSpec spec, int column) {
    this.column = column;
    name = column < 0 ? "" : spec.column(column).name();
  }

  /** The number or the {@link Days}; NaN if the cell is missing. */
  double read(Row row) {
    if (column < 0) {
      return 0;
    }
    if (dates == null && !row.isMissing(column)) {
      dates = Double.isNaN(row.number(column)) && !Double.isNaN(Cells.days(row.text(column)));
    }
    if (!Boolean.TRUE.equals(dates)) {
      // Adding zero makes one time of 0 and -0.
      return Cells.finite(row, column, name) + 0.0;
    }
    // A density repeats each date for all its ages, and dates are slow to read.
    String text = row.text(column);
    if (text == null || !text.equals(lastText)) {
      lastText = text;
      lastDate = Cells.date(row, column, name);
    }
    return lastDate;
  }

  Axis axis() {
    return new Axis(name, false, Boolean.TRUE.equals(dates));
  }

  Moment moment(double time) {
    return axis().dates() ? new Moment.Dated(Days.date(time)) : new Moment.Time(time);
  }
}
