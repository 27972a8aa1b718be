package org.popdyn.nodes.setting;

/** One member of the model at the node's input, or empty. */
public record MemberName(String hint) implements TextType {}
