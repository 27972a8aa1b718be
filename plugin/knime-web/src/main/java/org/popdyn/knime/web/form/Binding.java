package org.popdyn.knime.web.form;

import org.jspecify.annotations.Nullable;

/**
 * The flow variables of one setting.
 *
 * @param used the variable that gives its value
 * @param exposed the variable under which later nodes see its value
 */
public record Binding(@Nullable String used, @Nullable String exposed) {
  public static final Binding NONE = new Binding(null, null);

  static final String USED = "controllingFlowVariableName";
  static final String EXPOSED = "exposedFlowVariableName";
}
