package org.popdyn.nodes.setting;

/** One state or stage of the model at the node's input, other than a running total; or empty. */
public record StateName(String hint) implements TextType {}
