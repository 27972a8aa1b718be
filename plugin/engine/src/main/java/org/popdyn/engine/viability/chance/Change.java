package org.popdyn.engine.viability.chance;

/** A parameter, input or stage that is multiplied by a number, or set to it. */
public record Change(String name, boolean multiplies, double number) {}
