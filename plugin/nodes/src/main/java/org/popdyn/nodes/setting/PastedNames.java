package org.popdyn.nodes.setting;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Typography;
import org.popdyn.engine.sweep.Interval;
import org.popdyn.nodes.port.ModelSpec;

/**
 * Lets settings name a model's parameters and states by a look-alike, such as a typed r for the
 * italic one that was pasted from a paper. A host applies this before it hands settings to a node.
 */
public final class PastedNames {
  private PastedNames() {}

  /** The settings with each such name spelled as the model has it. */
  public static Settings resolve(
      Collection<Setting<?>> declared, Settings settings, @Nullable ModelSpec model) {
    if (model == null) {
      return settings;
    }
    Set<String> names = new LinkedHashSet<>(model.parameters().keySet());
    names.addAll(model.outputs());
    names.addAll(model.states() == null ? List.of() : model.states());
    names.addAll(model.names() == null ? List.of() : model.names());
    boolean typed = names.stream().allMatch(Typography::isAscii);
    Settings resolved = settings;
    for (Setting<?> setting : declared) {
      String text = settings.text(setting);
      if (!text.isEmpty() && !(typed && Typography.isAscii(text)) && settings.applies(setting)) {
        resolved =
            resolved.withText(
                setting,
                BadSettingException.blame(setting, () -> respelled(setting.type(), text, names)));
      }
    }
    return resolved;
  }

  private static String respelled(SettingType<?> type, String text, Set<String> names) {
    if (type instanceof ParameterName || type instanceof StateName) {
      return Typography.known(text, names);
    }
    if (type instanceof ParameterValues values) {
      return values.format(Typography.known(values.parse(text), names));
    }
    if (type instanceof StateValues values) {
      StateValues.Start start = values.parse(text);
      return values.format(
          new StateValues.Start(start.inOrder(), Typography.known(start.byName(), names)));
    }
    if (type instanceof ModelNames list) {
      return list.format(list.parse(text).stream().map(n -> Typography.known(n, names)).toList());
    }
    if (type instanceof AxisRange axis) {
      return axis.format(axis.parse(text).map(value -> respelled(value, names)));
    }
    return text;
  }

  private static AxisRange.Value respelled(AxisRange.Value axis, Set<String> names) {
    Interval span = axis.interval();
    String name = Typography.known(span.name(), names);
    return new AxisRange.Value(
        new Interval(name, span.from(), span.to(), span.logarithmic()), axis.count());
  }
}
