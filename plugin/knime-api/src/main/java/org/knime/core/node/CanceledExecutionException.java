package org.knime.core.node;

/** The user pressed Cancel. */
public class CanceledExecutionException extends Exception {
  public CanceledExecutionException() {}
}
