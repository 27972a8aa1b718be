package org.popdyn.nodes.viability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.viability.chance.Noise;
import org.popdyn.engine.viability.chance.Scores;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.table.TableSpec;

/** The parameters that are drawn each year, from the dialog and from the noise table. */
final class Noises {
  static final Port PORT = Port.optionalTable("noise");

  static final Setting<String> BETA =
      Setting.of("beta", "Beta: standard deviations", new Text("such as s=0.05"))
          .offering(Picks.PARAMETER_VALUES);
  static final Setting<String> LOGNORMAL =
      Setting.of("lognormal", "Lognormal: standard deviations", new Text("such as f=0.8"))
          .offering(Picks.PARAMETER_VALUES);
  static final Setting<String> NORMAL =
      Setting.of("normal", "Normal: standard deviations", new Text("such as r=0.1"))
          .offering(Picks.PARAMETER_VALUES);
  static final Setting<String> CORRELATIONS =
      Setting.of("correlations", "Correlations", new Text("such as s:f=0.5"))
          .offering(Picks.several(Noises::pairs));
  static final Setting<String> AUTOCORRELATIONS =
      Setting.of("autocorrelations", "Autocorrelations", new Text("such as s=0.3"))
          .offering(Picks.PARAMETER_VALUES);

  private final Map<String, Noise> noises = new LinkedHashMap<>();
  private final Map<String, Double> means = new LinkedHashMap<>();
  private final Map<Set<String>, Double> correlations = new HashMap<>();

  Noises(Settings settings, Execution execution) {
    if (execution.has(PORT)) {
      read(new Sheet(PORT, Sheet.aboutModel(PORT, execution, "parameter", "name", "rate")));
    }
    addTyped(BETA, Noise.Shape.BETA, settings);
    addTyped(LOGNORMAL, Noise.Shape.LOGNORMAL, settings);
    addTyped(NORMAL, Noise.Shape.NORMAL, settings);
    forEachTyped(AUTOCORRELATIONS, settings, this::setAutocorrelation);
    forEachTyped(CORRELATIONS, settings, this::correlatePair);
  }

  /**
   * Refuses typed lists that are not of the form name=value, and what is known to be no parameter.
   */
  static void check(Settings settings, ModelSpec model) {
    // The run has better words for a stage or an input series.
    List<String> names = model.names();
    if (names != null) {
      for (Setting<String> setting : List.of(BETA, LOGNORMAL, NORMAL, AUTOCORRELATIONS)) {
        List<String> unknown =
            ParameterValues.typedIn(setting, settings).keySet().stream()
                .filter(name -> !names.contains(name))
                .toList();
        BadSettingException.check(
            setting,
            () -> Member.requireParameters(unknown, model.parameters().keySet(), List.of()));
      }
    }
    Stream.of(BETA, LOGNORMAL, NORMAL, CORRELATIONS, AUTOCORRELATIONS)
        .forEach(setting -> ParameterValues.typedIn(setting, settings));
  }

  /** The pairs of the parameters that are given a distribution, in the dialog or in the table. */
  private static List<Pick> pairs(Known known) {
    Set<String> drawn = new LinkedHashSet<>();
    known.values(PORT, "parameter", "name", "rate").forEach(pick -> drawn.add(pick.name()));
    Stream.of(BETA, LOGNORMAL, NORMAL)
        .forEach(
            setting -> drawn.addAll(ParameterValues.typedIn(setting, known.settings()).keySet()));
    List<String> names = List.copyOf(drawn);
    List<Pick> pairs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (String other : names.subList(i + 1, names.size())) {
        pairs.add(new Pick(names.get(i) + ":" + other, "", "="));
      }
    }
    return pairs;
  }

  Set<String> names() {
    return noises.keySet();
  }

  /** The means that the table gives in place of the model's values. */
  Map<String, Double> means() {
    return means;
  }

  Scores scores() {
    List<String> names = List.copyOf(noises.keySet());
    double[][] matrix = Vectors.identity(names.size());
    correlations.forEach(
        (pair, value) -> {
          int[] places = pair.stream().mapToInt(names::indexOf).toArray();
          matrix[places[0]][places[1]] = value;
          matrix[places[1]][places[0]] = value;
        });
    return new Scores(List.copyOf(noises.values()), matrix);
  }

  private static void forEachTyped(
      Setting<String> setting, Settings settings, BiConsumer<String, Double> taker) {
    Map<String, Double> typed = ParameterValues.typedIn(setting, settings);
    BadSettingException.check(setting, () -> typed.forEach(taker));
  }

  private void addTyped(Setting<String> setting, Noise.Shape shape, Settings settings) {
    forEachTyped(
        setting, settings, (name, deviation) -> add(new Noise(name, shape, deviation, false, 0)));
  }

  private void add(Noise noise) {
    if (noises.put(noise.parameter(), noise) != null) {
      throw new BadInputException(Names.quote(noise.parameter()) + " already has a distribution.");
    }
  }

  private void setAutocorrelation(String name, double value) {
    Noise noise = drawn(name);
    if (noise.autocorrelation() != 0) {
      throw new BadInputException(Names.quote(name) + " already has one in the noise table.");
    }
    noises.put(name, new Noise(name, noise.shape(), noise.spread(), noise.relative(), value));
  }

  private void correlatePair(String pair, double value) {
    int sign = pair.indexOf(':');
    if (sign < 0) {
      throw new BadInputException(
          Names.quote(pair) + " is not a pair. Write two parameters with a colon, as in s:f=0.5.");
    }
    while (!noises.containsKey(pair.substring(0, sign).strip())
        && pair.indexOf(':', sign + 1) > 0) {
      sign = pair.indexOf(':', sign + 1);
    }
    correlate(pair.substring(0, sign).strip(), pair.substring(sign + 1).strip(), value);
  }

  private void correlate(String one, String other, double value) {
    String subject =
        "The correlation of "
            + Names.quote(drawn(one).parameter())
            + " with "
            + Names.quote(drawn(other).parameter());
    if (one.equals(other) ? value != 1 : Math.abs(value) > 1) {
      throw new BadInputException(
          subject
              + " is "
              + Numbers.brief(value)
              + ", but must be "
              + (one.equals(other) ? "1." : "from -1 to 1."));
    }
    Double earlier = one.equals(other) ? null : correlations.putIfAbsent(Set.of(one, other), value);
    if (earlier != null && Math.abs(earlier - value) > 1e-9) {
      throw new BadInputException(
          subject
              + " is given both as "
              + Numbers.brief(earlier)
              + " and as "
              + Numbers.brief(value)
              + ".");
    }
  }

  private Noise drawn(String name) {
    Noise noise = noises.get(name);
    if (noise == null) {
      throw new BadInputException(
          Names.quote(name) + " has no distribution." + Names.suggest(name, noises.keySet()));
    }
    return noise;
  }

  private void read(Sheet sheet) {
    int parameter = sheet.needed("parameter", "name", "rate");
    int shape = sheet.needed("distribution");
    int deviation = sheet.optional("sd", "standard_deviation");
    int relative = sheet.optional("cv");
    int mean = sheet.optional("mean");
    int memory = sheet.optional("autocorrelation");
    sheet.forEachRow(
        row -> {
          String name = sheet.neededText(row, parameter);
          double sd = sheet.number(row, deviation);
          double cv = sheet.number(row, relative);
          if (Double.isNaN(sd) == Double.isNaN(cv)) {
            throw new BadInputException(
                "Give " + Names.quote(name) + " a number either under 'sd' or under 'cv'.");
          }
          double kept = sheet.number(row, memory);
          Noise.Shape own = shape(sheet.neededText(row, shape));
          add(
              new Noise(
                  name,
                  own,
                  Double.isNaN(sd) ? cv : sd,
                  Double.isNaN(sd),
                  Double.isNaN(kept) ? 0 : kept));
          if (!Double.isNaN(sheet.number(row, mean))) {
            means.put(name, sheet.number(row, mean));
          }
        });
    Map<String, Integer> columns = new LinkedHashMap<>();
    noises.keySet().forEach(name -> columns.put(name, sheet.named(name)));
    sheet.requireNoOthers(
        "It takes 'parameter', 'distribution', 'sd' or 'cv', 'mean', 'autocorrelation', and for correlations a column named after each of its parameters.");
    sheet.forEachRow(
        row ->
            columns.forEach(
                (name, column) -> {
                  if (!Double.isNaN(sheet.number(row, column))) {
                    correlate(sheet.text(row, parameter), name, sheet.number(row, column));
                  }
                }));
  }

  private static Noise.Shape shape(String text) {
    Names.require("distribution", TableSpec.plain(text), List.of("beta", "lognormal", "normal"));
    return Noise.Shape.valueOf(TableSpec.plain(text).toUpperCase(Locale.ROOT));
  }
}
