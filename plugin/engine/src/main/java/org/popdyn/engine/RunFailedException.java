package org.popdyn.engine;

/** The input was well formed, but the run could not finish: a solution blew up, for example. */
public final class RunFailedException extends PopDynException {
  public RunFailedException(String message) {
    super(message);
  }
}
