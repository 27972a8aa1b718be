package org.popdyn.nodes.model;

import java.util.List;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Equation Model: a model typed in the model language. */
public final class EquationModelNode implements SourceNode {
  public static final Setting<String> TEXT =
      Setting.of(
          "text",
          "Model text",
          new ModelText(Equations::faults, Templates::all),
          Templates.LOGISTIC);

  private static final Definition DEFINITION =
      new Definition(
          "equation-model",
          "Equation Model",
          "EquationModelNodeFactory",
          List.of(),
          List.of(Port.MODEL),
          List.of(TEXT));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Model model(Settings settings) {
    return Model.of(new EquationMember(EquationMember.UNNAMED, settings.get(TEXT)));
  }
}
