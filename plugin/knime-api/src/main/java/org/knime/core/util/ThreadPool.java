package org.knime.core.util;

/** Runs nodes, on no more threads than the user's preferences allow. */
public class ThreadPool {
  public native int getMaxThreads();
}
