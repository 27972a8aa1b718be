package org.popdyn.engine.language.compile;

/** Gives compiled code the earlier values of states. */
public interface Past {
  /** For terms that look up no earlier values. */
  Past NONE =
      (state, time) -> {
        throw new IllegalStateException("No past is kept");
      };

  double value(int state, double time);
}
