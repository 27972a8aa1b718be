package org.knime.core.data;

/** Makes the cells of one column type. */
public interface DataCellFactory {
  /** Makes them from text. */
  interface FromString extends DataCellFactory {
    DataCell createCell(String input);
  }
}
