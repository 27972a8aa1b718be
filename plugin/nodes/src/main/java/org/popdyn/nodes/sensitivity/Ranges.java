package org.popdyn.nodes.sensitivity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.sensitivity.Distribution;
import org.popdyn.engine.sensitivity.Factors;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.measure.Question;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Respelled;

/** The parameters that are to vary, and how. */
final class Ranges {
  /** A default range that the model cuts to less than this share of itself is none. */
  private static final double NARROWEST = 1e-3;

  private final Settings settings;
  private final Monitor monitor;

  /** Those that the user names, each with a distribution unless it is left to the default. */
  private final Map<String, Optional<Distribution>> wanted;

  Ranges(Settings settings, Execution execution) {
    this.settings = settings;
    monitor = execution;
    wanted = typed(settings);
    if (execution.has(RangeTable.PORT)) {
      RangeTable.read(
          Respelled.like(
              ModelWords.of(execution.model(Port.MODEL)),
              execution.table(RangeTable.PORT),
              "parameter",
              "name"),
          wanted,
          execution);
    }
  }

  /** Those in the setting, in order. */
  static Map<String, Optional<Distribution>> typed(Settings settings) {
    Map<String, Optional<Distribution>> typed = new LinkedHashMap<>();
    for (String item : settings.get(SensitivitySettings.PARAMETERS)) {
      int sign = item.lastIndexOf('=');
      String name = (sign < 0 ? item : item.substring(0, sign)).strip();
      try {
        if (typed.containsKey(name)) {
          throw new BadInputException("The parameter is given twice.");
        }
        typed.put(
            name, sign < 0 ? Optional.empty() : Optional.of(Shape.parse(item.substring(sign + 1))));
      } catch (BadInputException fault) {
        throw new BadSettingException(
            SensitivitySettings.PARAMETERS, "In " + Names.quote(item) + ": " + fault.getMessage());
      }
    }
    return typed;
  }

  /** The names that the user has given. */
  List<String> named() {
    return List.copyOf(wanted.keySet());
  }

  /** The parameters of a local analysis: those that are named, or else all. */
  List<String> local(Question question) {
    if (wanted.values().stream().anyMatch(Optional::isPresent)) {
      monitor.warn(
          "Local sensitivities are taken at the model's own values, so the ranges play no part. Morris screening and Sobol indices use them (method).");
    }
    return wanted.isEmpty() ? usable(question.parameters().keySet(), question) : named();
  }

  /** Those of a global one. By default they are all that the text gives as numbers. */
  Factors factors(Question question) {
    if (SensitivitySettings.isFromFit(settings)) {
      Uncertainty fit = question.model().uncertainty();
      if (fit == null) {
        throw new BadSettingException(
            SensitivitySettings.SOURCE,
            "The model carries no uncertainty. Take it from Fit to Data (fit), or choose ranges.");
      }
      return Factors.of(fit);
    }
    Map<String, Distribution> all = new LinkedHashMap<>();
    List<String> names =
        wanted.isEmpty()
            ? usable(question.model().equations().freeParameters(), question)
            : named();
    List<String> fixed = new ArrayList<>();
    for (String name : names) {
      question.valueOf(name);
      wanted
          .getOrDefault(name, Optional.empty())
          .or(() -> around(name, question))
          .ifPresentOrElse(distribution -> all.put(name, distribution), () -> fixed.add(name));
    }
    if (!fixed.isEmpty()) {
      String problem =
          "There is no default range for %s: it is 0, or the model takes no values beside it. Give one, as in %s=0:0.2."
              .formatted(Names.list(fixed), fixed.get(0));
      if (all.isEmpty() || !wanted.isEmpty()) {
        throw new BadSettingException(SensitivitySettings.PARAMETERS, problem);
      }
      monitor.warn(problem + " Without one it stays as it is.");
    }
    return Factors.of(all);
  }

  private List<String> usable(Collection<String> names, Question question) {
    List<String> usable = new ArrayList<>();
    for (String name : names) {
      String obstacle = question.obstacle(name);
      if (obstacle == null) {
        usable.add(name);
      } else {
        monitor.warn(obstacle + " It is left out.");
      }
    }
    if (usable.isEmpty()) {
      throw new BadInputException(
          "The model has no parameters to vary. Give its numbers names, as in: param r = 0.5");
    }
    return usable;
  }

  private Optional<Distribution> around(String name, Question question) {
    double own = question.valueOf(name);
    double reach = settings.get(SensitivitySettings.SPREAD) * Math.abs(own);
    double lower = question.towards(name, own - reach);
    double upper = question.towards(name, own + reach);
    return upper - lower > NARROWEST * reach
        ? Optional.of(Distribution.uniform(lower, upper))
        : Optional.empty();
  }
}
