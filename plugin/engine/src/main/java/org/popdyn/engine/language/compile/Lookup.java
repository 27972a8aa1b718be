package org.popdyn.engine.language.compile;

/** A state that a formula reads at a fixed delay. */
public record Lookup(int state, double delay) {}
