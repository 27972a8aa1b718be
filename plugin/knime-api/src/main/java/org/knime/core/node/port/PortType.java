package org.knime.core.node.port;

/** What a port carries. */
public final class PortType {}
