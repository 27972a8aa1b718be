package org.knime.core.node.config;

/** A tree of values, for writing. */
public interface ConfigWO {}
