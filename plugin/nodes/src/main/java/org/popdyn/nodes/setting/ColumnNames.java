package org.popdyn.nodes.setting;

import org.popdyn.nodes.port.Port;

/** Some columns of an input table. A dialog offers numeric columns only, if so asked. */
public record ColumnNames(Port port, boolean numeric, String hint) implements NamesType {}
