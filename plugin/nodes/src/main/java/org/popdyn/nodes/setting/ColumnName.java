package org.popdyn.nodes.setting;

import org.popdyn.nodes.port.Port;

/** One column of an input table, or empty. A dialog offers numeric columns only, if so asked. */
public record ColumnName(Port port, boolean numeric, String hint) implements TextType {}
