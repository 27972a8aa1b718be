package org.popdyn.nodes.setting;

/** One line of free text, such as a title. */
public record Text(String hint) implements TextType {}
