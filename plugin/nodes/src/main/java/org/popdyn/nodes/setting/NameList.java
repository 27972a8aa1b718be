package org.popdyn.nodes.setting;

/** Names that the user types, because they are cell values that a dialog cannot know. */
public record NameList(String hint) implements NamesType {}
