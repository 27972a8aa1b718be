package org.popdyn.knime.table;

import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.saved.SavedRow;

/** A KNIME row. Each cell reads as it would from a CSV file. */
record InputRow(DataRow row, int size) implements SavedRow {
  @Override
  public String place() {
    return "row " + Names.quote(id());
  }

  @Override
  public String id() {
    return CellText.clean(row.getKey().getString());
  }

  @Override
  public String text(int column) {
    DataCell cell = row.getCell(column);
    return cell.isMissing() ? "" : CellText.clean(spell(cell));
  }

  @Override
  public double stored(int column) {
    DataCell cell = row.getCell(column);
    if (cell.isMissing() || cell instanceof BooleanValue) {
      return Double.NaN;
    }
    double value = cell instanceof DoubleValue number ? number.getDoubleValue() : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  static String spell(DataCell cell) {
    if (cell instanceof BooleanValue flag) {
      return Boolean.toString(flag.getBooleanValue());
    }
    // A long may be an identifier with more digits than a double holds.
    if (cell instanceof LongValue whole) {
      return Long.toString(whole.getLongValue());
    }
    if (cell instanceof DoubleValue number) {
      return Numbers.exact(number.getDoubleValue());
    }
    return cell instanceof StringValue text ? text.getStringValue() : cell.toString();
  }
}
