package org.knime.core.data;

/** A cell that can be read as a number. */
public interface DoubleValue extends DataValue {
  double getDoubleValue();
}
