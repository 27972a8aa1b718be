package org.popdyn.nodes.measure;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.models.Balances;
import org.popdyn.engine.equilibrium.models.TimeDependence;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.measure.Followed;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.stability.Equilibria;
import org.popdyn.engine.stability.Equilibrium;
import org.popdyn.engine.stability.Kind;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.demography.Pulse;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.stability.Subject;

/**
 * Chooses the equilibrium that a quantity is of. For the growth of equations, that is extinction.
 */
final class Equilibrial {
  private final Settings settings;
  private final Execution execution;
  private final Topic topic;
  private final @Nullable Variable variable;
  private final Model model;
  private final List<String> varied;
  private final OptionalDouble time;
  private final Balance balance;

  Equilibrial(Settings settings, Model given, List<String> varied, Execution execution) {
    this.settings = settings;
    this.execution = execution;
    this.varied = varied;
    topic = MeasureSettings.topic(settings);
    variable = topic.needsVariable() ? Variable.of(settings, given) : null;
    model = variable == null ? given : variable.model();
    time = Subject.time(settings, model);
    balance = Balances.of(model, time, varied, execution);
  }

  /** Why an equilibrium cannot be followed in a parameter, or null if it can. */
  static @Nullable String obstacle(Model model, String parameter, OptionalDouble time) {
    Equations equations = model.equations();
    Parameters all = Parameters.of(equations);
    int index = all.names().indexOf(parameter);
    if (time.isEmpty()
        && TimeDependence.isForced(equations, List.of(parameter))
        && !TimeDependence.isForced(equations, List.of())) {
      return Names.quote(parameter)
          + " can make the rates change with the time. Give the time at which to freeze them (time).";
    }
    if (model.kind().movesInSteps()
        && Term.inOrder(
                equations.events().stream().flatMap(event -> times(event.trigger())).toList())
            .stream()
            .anyMatch(part -> part.op() == Op.PARAMETER && all.follows(part.index(), index))) {
      return Names.quote(parameter)
          + " sets the times of an event, and only what comes in every step is part of an equilibrium.";
    }
    try {
      Balances.requireGradual(model, index);
      return null;
    } catch (BadInputException stepwise) {
      return stepwise.getMessage();
    }
  }

  private static Stream<Term> times(Event.Trigger trigger) {
    if (trigger instanceof Event.AfterSeason after) {
      return times(after.trigger());
    }
    return trigger instanceof Event.Every every
        ? Stream.concat(Stream.of(every.period(), every.last()), Stream.ofNullable(every.first()))
        : Stream.empty();
  }

  Measured measured() {
    if (topic.isGrowth()) {
      return new Measured(
          follow(extinction()).growth(topic.vital()),
          (topic == Topic.LAMBDA ? "lambda" : "the growth rate") + " at zero density");
    }
    Subject.warnOfTotals(model, balance, execution);
    Equilibria search =
        Equilibria.find(balance, balance.parameters(), List.of(), new Pulse(execution));
    search.doubts().forEach(execution::warn);
    int number = choose(search.all());
    Equilibrium chosen = search.all().get(number - 1);
    String which = "equilibrium " + number + " (" + chosen.kind().word() + ")";
    if (!chosen.isolated()) {
      throw new BadInputException(
          "At the model's own values, "
              + which
              + " is one of a line or surface of equilibria, so it cannot be followed. Study a variable at a time instead.");
    }
    return variable == null
        ? new Measured(follow(chosen).leadingRoot(), "the leading root of " + which)
        : new Measured(
            follow(chosen).column(variable.column()),
            Names.quote(variable.text()) + " at " + which);
  }

  private Equilibrium extinction() {
    double[] nobody = new double[balance.size()];
    double[] rates = balance.residual(nobody, balance.parameters());
    for (int i = 0; i < rates.length; i++) {
      if (rates[i] != 0) {
        throw new BadSettingException(
            MeasureSettings.QUANTITY,
            "The growth of equations is that of a population near 0, but "
                + Names.quote(balance.unknowns().get(i))
                + " does not stay at 0, as under a quota or with immigrants. Choose another quantity, such as the leading root of an equilibrium.");
      }
    }
    if (!balance.isLinear()) {
      execution.warn(
          "Growth is taken at zero density, so it says whether a small population grows.");
    }
    return Equilibrium.at(balance, balance.parameters(), nobody);
  }

  /** The number that Stability Check gives it. */
  private int choose(List<Equilibrium> all) {
    int given = settings.get(MeasureSettings.EQUILIBRIUM);
    String advice =
        " An equilibrium is followed from the model's own values, so set parameters at which the population persists.";
    if (all.isEmpty()) {
      throw new RunFailedException("The model has no equilibrium that could be found." + advice);
    }
    if (given > all.size()) {
      throw new BadSettingException(
          MeasureSettings.EQUILIBRIUM,
          "The last is number " + all.size() + ". Stability Check (stability) lists them.");
    }
    Kind last = all.get(all.size() - 1).kind();
    if (given == 0 && last == Kind.EXTINCT && topic == Topic.EQUILIBRIUM) {
      throw new RunFailedException(
          "The only equilibrium is extinction."
              + (balance.isLinear()
                  ? " No rate depends on the density, so choose lambda, or a variable at a time."
                  : advice));
    }
    long alike = all.stream().filter(each -> each.kind() == last).count();
    if (given == 0 && alike > 1) {
      execution.warn(
          "The model has %s %s equilibria, and the largest is taken. For another, give its number from Stability Check (equilibrium)."
              .formatted(alike, last.word()));
    }
    return given == 0 ? all.size() : given;
  }

  private Followed follow(Equilibrium origin) {
    return new Followed(
        Question.variants(model),
        () -> Balances.of(model, time, varied, Quiet.at(execution, 0)),
        origin);
  }
}
