package org.popdyn.nodes.table.saved;

import org.jspecify.annotations.Nullable;

/** A row as a file or KNIME holds it. It stays valid after its visit. */
public interface SavedRow {
  /** Where the user finds the row, as it stands in a sentence. */
  String place();

  /** The same for a cell, where cells have addresses. */
  default String place(int column) {
    return place();
  }

  @Nullable String id();

  /** The number of cells. Any beyond them are empty. */
  int size();

  /** A cell's text as {@link org.popdyn.nodes.table.CellText#clean} leaves it. It may be empty. */
  String text(int column);

  /** The cell's number if it is held as one, and NaN if it is held as text. */
  double stored(int column);

  /** Why the row cannot be one of its table, or null if it can. */
  default @Nullable String fault() {
    return null;
  }

  default boolean isEmpty(int column) {
    return Double.isNaN(stored(column)) && text(column).isEmpty();
  }

  /** The position of the first cell that is not empty, or -1. */
  default int lead() {
    for (int column = 0; column < size(); column++) {
      if (!isEmpty(column)) {
        return column;
      }
    }
    return -1;
  }
}
