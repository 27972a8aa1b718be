package org.popdyn.engine;

/** The user cancelled the run. */
public final class CancelledException extends PopDynException {
  public CancelledException() {
    super("The run was cancelled.");
  }
}
