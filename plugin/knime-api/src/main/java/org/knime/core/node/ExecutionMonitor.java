package org.knime.core.node;

/** Takes progress, and tells of Cancel. */
public class ExecutionMonitor {
  public native void checkCanceled() throws CanceledExecutionException;

  public native void setProgress(double fraction);
}
