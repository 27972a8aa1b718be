package org.popdyn.knime.web;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.webui.data.RpcDataService.WildcardHandler;
import org.popdyn.engine.PopDynException;
import org.popdyn.knime.web.form.Submission;
import org.popdyn.knime.web.form.WebForm;
import org.popdyn.nodes.api.Definition;

/** Answers what KNIME's page asks while a dialog is open. */
record PageCalls(Definition node, Supplier<WebForm> form) implements WildcardHandler {
  @Override
  public Object handleRequest(String method, List<Object> arguments) throws RequestException {
    try {
      return switch (method) {
        case "settings.update2" -> form.get().update(arguments.get(2));
        case "flowVariables.getAvailableFlowVariables" ->
            FlowVariables.fitting(node, key(arguments));
        case "flowVariables.getFlowVariableOverrideValue" -> preview(arguments);
        default -> throw unknown(method);
      };
    } catch (InvalidSettingsException | PopDynException e) {
      throw new InvalidParamsException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Object handleRequest(String method, Map<String, Object> arguments)
      throws RequestException {
    throw unknown(method);
  }

  private Object preview(List<Object> arguments) throws InvalidSettingsException {
    String key = key(arguments);
    String variable = Submission.parse((String) arguments.get(0)).binding(key).used();
    return form.get().value(key, FlowVariables.applied(node, key, String.valueOf(variable)));
  }

  /** The second argument is the path of a setting, as in {@code ["model", "steps"]}. */
  private static String key(List<Object> arguments) {
    return (String) ((List<?>) arguments.get(1)).get(1);
  }

  private static RequestException unknown(String method) {
    return new MethodNotFoundException("PopDyn's dialogs do not answer " + method + ".");
  }
}
