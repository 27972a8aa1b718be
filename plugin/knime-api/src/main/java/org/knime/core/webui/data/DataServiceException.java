package org.knime.core.webui.data;

/** A refusal that the page shows to the user. */
public final class DataServiceException extends RuntimeException {
  public DataServiceException(String message) {}
}
