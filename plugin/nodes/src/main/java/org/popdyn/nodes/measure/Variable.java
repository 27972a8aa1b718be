package org.popdyn.nodes.measure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.ModelTextException;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * The state, output or expression whose value is meant.
 *
 * @param text as the user knows it
 * @param model in which it is a column
 * @param column the name of that
 */
public record Variable(String text, Model model, String column) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+");

  /** Refuses a name that the model is known to lack. */
  static void check(Settings settings, ModelSpec model) {
    List<String> states = model.states();
    if (states != null && model.inputs() != null) {
      text(settings, model, states);
    }
  }

  private static String text(Settings settings, ModelSpec model, List<String> states) {
    List<String> columns = Stream.concat(states.stream(), model.outputs().stream()).toList();
    String text = settings.get(MeasureSettings.VARIABLE).strip();
    if (text.isEmpty()) {
      List<String> own =
          model.kind() == ModelKind.AGE
              ? model.outputs().stream().filter(name -> !name.startsWith("births_")).toList()
              : requireNonNullElse(RunningTotals.populations(model), states);
      if (!columns.contains("total") && own.size() != 1) {
        throw new BadSettingException(
            MeasureSettings.VARIABLE,
            "Choose among " + Names.list(columns) + ", or type an expression.");
      }
      return columns.contains("total") ? "total" : own.get(0);
    }
    check(MeasureSettings.VARIABLE, text, model);
    return text;
  }

  /** Refuses a setting's text if it is a name that a model with known states lacks. */
  public static void check(Setting<String> setting, String text, ModelSpec model) {
    List<String> columns = new ArrayList<>(requireNonNull(model.states()));
    columns.addAll(model.outputs());
    boolean defined =
        requireNonNullElse(model.names(), List.<String>of()).contains(text)
            && !model.populations().contains(text);
    if (NAME.matcher(text).matches() && !defined) {
      BadSettingException.check(setting, () -> Names.require("state or output", text, columns));
    }
  }

  /** That of a model of one text. An expression becomes a further output. */
  static Variable of(Settings settings, Model model) {
    String text = text(settings, ModelSpec.of(model), model.typical().states());
    return of(MeasureSettings.VARIABLE, text, model);
  }

  /** The same for the text of any setting. */
  public static Variable of(Setting<String> setting, String text, Model model) {
    EquationMember member = (EquationMember) model.typical();
    check(setting, text, ModelSpec.of(model));
    if (member.states().contains(text) || member.outputs().contains(text)) {
      return new Variable(text, model, text);
    }
    String column = "(" + text + ")";
    try {
      return new Variable(
          text,
          model.only(member.withLines("output " + Spelling.of(column) + " = " + text)),
          column);
    } catch (ModelTextException fault) {
      throw new BadSettingException(
          setting,
          Names.quote(text)
              + " is no state or output, and as an expression it is faulty: "
              + fault.diagnostics().get(0).cause());
    }
  }
}
