package org.popdyn.nodes.setting;

/** One parameter of the model at the node's input, or empty. A dialog offers them in a list. */
public record ParameterName(String hint) implements TextType {}
