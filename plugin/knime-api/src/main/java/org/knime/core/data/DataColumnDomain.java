package org.knime.core.data;

import java.util.Set;

/** What is known of the values in a column. */
public final class DataColumnDomain {
  public native Set<DataCell> getValues();
}
