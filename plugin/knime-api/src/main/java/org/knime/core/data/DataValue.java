package org.knime.core.data;

/** A way in which a cell can be read. */
public interface DataValue {}
