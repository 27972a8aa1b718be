package org.popdyn.nodes.measure;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Doubts;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.measure.AgeGrowth;
import org.popdyn.engine.measure.AtTime;
import org.popdyn.engine.measure.Extreme;
import org.popdyn.engine.measure.StageGrowth;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.run.Allowed;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.Censuses;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.age.DemographyTables;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.cells.PlainRates;
import org.popdyn.nodes.demography.Evaluation;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.solve.IdleSeries;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.time.Moment;

/** The model and the quantity that a node's settings choose, before any parameter is varied. */
public final class Question {
  private final Settings settings;
  private final Execution execution;
  private final Topic topic;
  private final Model model;

  private final Map<String, Double> parameters;
  private final Allowed allowed;
  private final OptionalDouble time;

  /**
   * Reads the input model. Numeric matrices become text.
   *
   * @param rates names, of which those of a matrix's rates become parameters
   * @param everyRate whether all its rates do
   */
  public Question(
      Settings settings, Execution execution, Collection<String> rates, boolean everyRate) {
    this.settings = settings;
    this.execution = execution;
    topic = MeasureSettings.topic(settings);
    Model chosen = Subject.chosen(settings, execution.model(Port.MODEL));
    chosen.members().forEach(Member::requireUsable);
    if (CellParameters.isNumeric(chosen) && topic == Topic.R0) {
      requireSplit(LifeCycles.of(chosen).get(0));
    }
    Model text;
    if (CellParameters.isNumeric(chosen)) {
      text =
          everyRate
              ? CellParameters.of(chosen)
              : CellParameters.of(chosen, withSet(rates, settings));
    } else {
      text =
          PlainRates.named(chosen, everyRate ? PlainRates.names(chosen) : withSet(rates, settings));
    }
    MeasureSettings.check(settings, ModelSpec.of(text));
    model = Overrides.apply(settings, text, execution);
    parameters = model.typical().parameters();
    allowed = new Allowed(variants(model));
    time = MeasureSettings.time(MeasureSettings.TIME, settings, model.clock());
  }

  /** Some parameters, and then those that the settings give a value. */
  public static List<String> withSet(Collection<String> names, Settings settings) {
    return Stream.concat(names.stream(), settings.get(Overrides.SET).keySet().stream()).toList();
  }

  private void requireSplit(LifeCycle cycle) {
    String problem = cycle.basis().splitProblem();
    if (problem != null) {
      throw new BadInputException(problem + " So the matrix has no R0 that can be trusted.");
    }
    Doubts.ofFirstRow(cycle).ifPresent(execution::warn);
  }

  static Variants variants(Model model) {
    return model.variants((EquationMember) model.typical());
  }

  public Topic topic() {
    return topic;
  }

  /** The model as one text, with the settings' parameters and start. */
  public Model model() {
    return model;
  }

  /** Its parameters with their values. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** The value of a parameter. Refuses a name that is none. */
  public double valueOf(String parameter) {
    if (!parameters.containsKey(parameter)) {
      List<String> all =
          Stream.concat(parameters.keySet().stream(), PlainRates.names(model).stream()).toList();
      Member.requireParameters(List.of(parameter), all, List.of());
    }
    return requireNonNull(parameters.get(parameter));
  }

  /** The value nearest to a wanted one that the model accepts for a parameter. */
  public double towards(String parameter, double wanted) {
    double own = valueOf(parameter);
    double most =
        parameter.matches("(?s)survive_.+_to_.+") ? Math.max(1, own) : Double.POSITIVE_INFINITY;
    return allowed.towards(parameter, own, Math.min(most, wanted));
  }

  /** Whether the model takes only whole numbers for a parameter. */
  public boolean isWhole(String parameter) {
    return allowed.isWhole(parameter, valueOf(parameter));
  }

  /** Why this quantity cannot follow a parameter, or null if it can. */
  public @Nullable String obstacle(String parameter) {
    return followsEquilibrium() ? Equilibrial.obstacle(model, parameter, time) : null;
  }

  private boolean followsEquilibrium() {
    return topic.isOfEquilibrium()
        || (topic.isGrowth()
            && (model.kind() == ModelKind.MAP || model.kind() == ModelKind.DIFFERENTIAL));
  }

  /**
   * The quantity as a function of some parameters.
   *
   * @param rough whether a few digits will do, as they do for samples
   */
  public Measured measured(List<String> varied, boolean rough) {
    for (String parameter : varied) {
      valueOf(parameter);
      String obstacle = obstacle(parameter);
      if (obstacle != null) {
        throw new BadInputException(obstacle);
      }
    }
    if (followsEquilibrium()) {
      return new Equilibrial(settings, model, varied, execution).measured();
    }
    if (topic.needsRun()) {
      return ofRun(rough);
    }
    String label = topic == Topic.R0 ? "R0" : topic == Topic.LAMBDA ? "lambda" : "the growth rate";
    return model.kind() == ModelKind.AGE
        ? ofAges(label)
        : new Measured(
            new StageGrowth(allowed.variants(), topic.vital(), Evaluation.point(settings, model)),
            label);
  }

  private Measured ofAges(String label) {
    List<String> names = model.typical().populations();
    String given = settings.get(MeasureSettings.VARIABLE).strip();
    if (given.isEmpty() ? names.size() > 1 : !names.contains(given)) {
      throw new BadSettingException(
          MeasureSettings.VARIABLE,
          "Name the population whose growth is meant, among " + Names.list(names) + ".");
    }
    int population = Math.max(0, names.indexOf(given));
    Point point = new Point(Map.of(), time);
    FrozenRates rates = new FrozenRates(model.equations(), point);
    DemographyTables.omissions(rates, population).forEach(execution::warn);
    Optional.ofNullable(rates.note(population)).ifPresent(execution::warn);
    return new Measured(
        new AgeGrowth(allowed.variants(), topic.vital(), population, point),
        names.size() > 1 ? label + " of " + Names.quote(given) : label);
  }

  private Measured ofRun(boolean rough) {
    Variable variable = Variable.of(settings, model);
    Runs runs = Runs.of(variable.model(), execution);
    double usual = model.kind() == ModelKind.AGE ? (rough ? 1e-5 : 1e-8) : (rough ? 1e-7 : 1e-11);
    double tolerance = settings.get(MeasureSettings.TOLERANCE).orElse(usual);
    double start = Start.timeOf(runs.equations());
    double until = onCensus(time.orElseThrow(), start, runs.equations());
    String end = Moment.describe(time.orElseThrow(), model.clock());
    IdleSeries.warn(model, start, until, execution);
    if (!topic.isExtreme()) {
      return new Measured(
          new AtTime(runs, variable.column(), until, tolerance),
          Names.quote(variable.text()) + " at time " + end);
    }
    OptionalDouble since = MeasureSettings.time(MeasureSettings.SINCE, settings, model.clock());
    boolean least = topic == Topic.MINIMUM;
    return new Measured(
        new Extreme(runs, variable.column(), least, since, until, tolerance),
        "the %s value of %s from time %s to %s"
            .formatted(
                least ? "least" : "greatest",
                Names.quote(variable.text()),
                Moment.describe(Math.max(start, since.orElse(start)), model.clock()),
                end));
  }

  /** The date of a census may miss it by a part of a day. Refuses a time that a run never has. */
  private double onCensus(double given, double start, Equations equations) {
    boolean inSteps = model.kind().movesInSteps();
    boolean census = inSteps && Censuses.include(equations, given);
    double until = census ? start + Math.rint(given - start) : given;
    if (until < start || (inSteps && !census && topic == Topic.VALUE)) {
      throw new BadSettingException(
          MeasureSettings.TIME,
          "The model %s from time %s, so it has no value at time %s."
              .formatted(
                  inSteps ? "moves in whole steps" : "runs",
                  Moment.describe(start, model.clock()),
                  Moment.describe(given, model.clock())));
    }
    return until;
  }
}
