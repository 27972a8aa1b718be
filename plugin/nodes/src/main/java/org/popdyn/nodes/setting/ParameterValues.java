package org.popdyn.nodes.setting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Typography;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Specs;

/**
 * Values for some parameters, written {@code r=0.5, K=100}.
 *
 * @param known the parameters that can be set, with their present values, for a dialog to offer
 * @param heading what the values are, to head their column
 */
public record ParameterValues(
    BiFunction<Settings, Specs, Map<String, Double>> known, String heading)
    implements SettingType<Map<String, Double>> {
  /** Values that replace the present ones. */
  public ParameterValues(BiFunction<Settings, Specs, Map<String, Double>> known) {
    this(known, "New value");
  }

  /** Values for the parameters of the model at the node's input. */
  public static ParameterValues ofInputModel() {
    return new ParameterValues(
        (settings, inputs) -> {
          ModelSpec model = inputs.anyModel();
          return model == null ? Map.of() : model.parameters();
        });
  }

  /** The values in a text of the same form, whose names are no model's parameters yet. */
  public static Map<String, Double> typedIn(Setting<String> setting, Settings settings) {
    return BadSettingException.blame(setting, () -> parseAssignments(settings.get(setting)));
  }

  @Override
  public Map<String, Double> parse(String text) {
    return parseAssignments(text);
  }

  @Override
  public String format(Map<String, Double> value) {
    return formatAssignments(value);
  }

  @Override
  public String hint() {
    return "name=value";
  }

  @Override
  public boolean isList() {
    return true;
  }

  static Map<String, Double> parseAssignments(String text) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String item : Items.split(text)) {
      int sign = item.lastIndexOf('=');
      if (sign <= 0) {
        throw new BadInputException(
            Names.quote(item) + " is not of the form name=value. Write decimals with a point.");
      }
      String name = item.substring(0, sign).strip();
      String number = item.substring(sign + 1);
      double value = Typography.number(number);
      if (Double.isNaN(value)) {
        throw new BadInputException(
            "The value of "
                + Names.quote(name)
                + " must be a number, not "
                + Names.quote(number)
                + ".");
      }
      if (values.put(name, value) != null) {
        throw new BadInputException(Names.quote(name) + " is given twice.");
      }
    }
    return Collections.unmodifiableMap(values);
  }

  static String formatAssignments(Map<String, Double> values) {
    return Items.join(
        values.entrySet().stream()
            .map(e -> e.getKey() + "=" + Numbers.exact(e.getValue()))
            .toList());
  }
}
