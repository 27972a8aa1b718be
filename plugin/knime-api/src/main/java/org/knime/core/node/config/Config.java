package org.knime.core.node.config;

/** A tree of values. */
public abstract class Config {}
