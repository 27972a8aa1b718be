package org.knime.core.data;

/** A cell that can be read as a whole number. */
public interface LongValue extends DataValue {
  long getLongValue();
}
