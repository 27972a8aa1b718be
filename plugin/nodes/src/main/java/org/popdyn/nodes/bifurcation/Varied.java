package org.popdyn.nodes.bifurcation;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.continuation.Range;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.model.Member;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.ParameterName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** The settings that choose a parameter and its range. */
record Varied(Setting<String> name, Setting<OptionalDouble> from, Setting<OptionalDouble> to) {
  private static final Decimal END = new Decimal(-1e100, 1e100);

  /** A range narrower than this share of its ends has too few numbers in it. */
  private static final double NARROWEST = 1e-9;

  static final Varied FIRST =
      new Varied(
          Setting.of("parameter", "Parameter to vary", new ParameterName("choose one"), ""),
          Setting.of("from", "From", new OptionalDecimal(END, "its least value")),
          Setting.of("to", "To", new OptionalDecimal(END, "its greatest value")));

  private static final Setting<String> SECOND_NAME =
      Setting.of("second", "Second parameter", new ParameterName("none"), "");

  static final Varied SECOND =
      new Varied(
          SECOND_NAME,
          secondEnd("second-from", "Second from", "its least value"),
          secondEnd("second-to", "Second to", "its greatest value"));

  private static Setting<OptionalDouble> secondEnd(String key, String label, String hint) {
    return Setting.of(key, label, new OptionalDecimal(END, hint))
        .when(settings -> !settings.get(SECOND_NAME).isEmpty());
  }

  boolean isChosen(Settings settings) {
    return !settings.get(name).isEmpty();
  }

  /** Refuses a parameter that the model lacks, or a range that is none. */
  void check(Settings settings, ModelSpec model) {
    List<String> known = List.copyOf(model.parameters().keySet());
    if (known.isEmpty()) {
      throw new BadSettingException(
          name,
          "The model has no parameters to vary. Write it with named rates in Equation Model (equation-model), or make it with Leslie/Usher Builder (life-table-model). Management Actions (manage) adds a harvest as a parameter.");
    }
    if (!isChosen(settings)) {
      throw new BadSettingException(
          name, "Choose the parameter to vary among " + Names.list(known) + ".");
    }
    BadSettingException.check(
        name, () -> Member.requireParameters(List.of(settings.get(name)), known, List.of()));
    double low = end(settings, from, model);
    double high = end(settings, to, model);
    if (Math.abs(high - low) <= NARROWEST * Math.max(Math.abs(low), Math.abs(high))) {
      throw new BadSettingException(
          to,
          "The two ends of the range must differ. For one value, use Stability Check (stability).");
    }
  }

  private double end(Settings settings, Setting<OptionalDouble> end, ModelSpec model) {
    String chosen = settings.get(name);
    double own = model.parameters().getOrDefault(chosen, Double.NaN);
    return settings
        .get(end)
        .orElseThrow(
            () ->
                new BadSettingException(
                    end,
                    "Give both ends of the range of "
                        + Names.quote(chosen)
                        + (Double.isNaN(own)
                            ? "."
                            : ". Its value in the model is " + Numbers.brief(own) + ".")));
  }

  /** The checked range, whichever end was given first. */
  Range range(Settings settings, Parameters parameters) {
    String chosen = settings.get(name);
    double one = settings.get(from).orElseThrow();
    double other = settings.get(to).orElseThrow();
    return new Range(
        parameters.names().indexOf(chosen), chosen, Math.min(one, other), Math.max(one, other));
  }
}
