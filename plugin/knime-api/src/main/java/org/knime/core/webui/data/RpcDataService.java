package org.knime.core.webui.data;

import java.util.List;
import java.util.Map;

/** Answers the calls of a page. */
public final class RpcDataService {
  /** Makes a service. */
  public static final class RpcDataServiceBuilder {
    private RpcDataServiceBuilder() {}

    public native RpcDataService build();
  }

  /** Takes calls of any name, with their JSON as maps, lists and plain values. */
  public interface WildcardHandler {
    /** A call has failed. */
    class RequestException extends Exception {}

    /** No call has this name. */
    class MethodNotFoundException extends RequestException {
      public MethodNotFoundException(String message) {}
    }

    /** The arguments of a call cannot be used. */
    class InvalidParamsException extends RequestException {
      public InvalidParamsException(String message) {}
    }

    Object handleRequest(String method, List<Object> arguments) throws RequestException;

    Object handleRequest(String method, Map<String, Object> arguments) throws RequestException;
  }

  private RpcDataService() {}

  public static native <S> RpcDataServiceBuilder builder(S handler);
}
