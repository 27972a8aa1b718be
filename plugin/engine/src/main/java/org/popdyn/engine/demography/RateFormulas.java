package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Folding;
import org.popdyn.engine.language.term.Gradient;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.trajectory.Events;
import org.popdyn.engine.trajectory.EveryStep;
import org.popdyn.engine.trajectory.Start;

/**
 * The rates of a stage model at one point, and how they follow its parameters. As in a projection,
 * a season's rates see the counts that the seasons before it leave. Delayed counts are those of the
 * census. Not safe to share between threads.
 */
public final class RateFormulas {
  /** A number for each cell of each season. */
  interface CellWeights {
    double of(int season, int from, int to);
  }

  /** A season with the counts at its beginning. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Part(Phase phase, double[] counts, Evaluator values) {
    Equations.Season season() {
      return phase.season();
    }
  }

  /**
   * A season, or an event that acts as one.
   *
   * @param atCensus whether it is an event at the end of the step, and so sees that time
   */
  public record Phase(Equations.Season season, boolean event, boolean atCensus) {}

  private final Equations equations;
  private final List<String> stages;
  private final double[] parameters;
  private final Point point;
  private final double time;
  private final List<Part> parts = new ArrayList<>();
  private final List<Transitions> seasons = new ArrayList<>();
  private final List<String> warnings;
  private boolean limitedEvents;

  /** Refuses a point at which a rate is negative or undefined. */
  RateFormulas(Equations equations, Point point) {
    this.equations = equations;
    this.point = point;
    stages = equations.stages();
    parameters = equations.parameterValues();
    warnings = new ArrayList<>(equations.warnings());
    time = point.time().orElse(Start.timeOf(equations));
    Member.requireStates(point.counts().keySet(), stages);
    double[] counts =
        stages.stream().mapToDouble(stage -> point.counts().getOrDefault(stage, 0.0)).toArray();
    for (int season = 0; season < equations.seasons().size(); season++) {
      counts = add(new Phase(equations.seasons().get(season), false, false), counts, time);
      for (Event event : equations.events()) {
        if (event.trigger() instanceof Event.AfterSeason after && after.season() == season) {
          counts = add(event, counts, time);
        }
      }
    }
    for (Event event : equations.events()) {
      if (!(event.trigger() instanceof Event.AfterSeason)) {
        counts = add(event, counts, time + 1);
      }
    }
  }

  private double[] add(Event event, double[] counts, double now) {
    if (event.changesAmong(stages.size()).isEmpty()) {
      return counts;
    }
    Equations.Season season =
        EveryStep.at(equations, event, time)
            ? new LinearEvents(equations, now).asSeason(event)
            : null;
    if (season == null) {
      warnings.add(
          Events.subject(event)
              + " is left out. A matrix holds only what acts in proportion to the counts, at each"
              + " step, and at the time of the analysis. Project the model to see its effect.");
      return counts;
    }
    limitedEvents |= !EveryStep.always(equations, event);
    return add(new Phase(season, true, now > time), counts, now);
  }

  /** The parts of a step of a stage model at its start, in order. */
  public static List<Phase> phasesOf(Equations equations) {
    return new RateFormulas(equations, Point.DEFAULT).parts.stream().map(Part::phase).toList();
  }

  private double[] add(Phase phase, double[] counts, double now) {
    double[] census = parts.isEmpty() ? counts : parts.get(0).counts();
    Evaluator fixed = Evaluator.of(parameters);
    Evaluator values =
        new Evaluator(
            input ->
                switch (input.op()) {
                  case PARAMETER -> parameters[input.index()];
                  case TIME -> now;
                  default -> {
                    double[] seen = isPresent(input, fixed) ? counts : census;
                    yield input.index() < seen.length ? seen[input.index()] : 0;
                  }
                });
    Part part = new Part(phase, counts, values);
    parts.add(part);
    seasons.add(Transitions.of(phase.season().name(), rates(part, false), rates(part, true)));
    double[] next = new double[counts.length];
    seasons.get(seasons.size() - 1).matrix().project(counts, next);
    return next;
  }

  private static boolean isPresent(Term input, Evaluator values) {
    return input.op() == Op.STATE
        || (input.op() == Op.PAST && values.value(input.argument(0)) == 0);
  }

  private SparseMatrix rates(Part part, boolean breeds) {
    return SparseMatrix.of(
        stages.size(),
        cells ->
            part.season().flows().stream()
                .filter(flow -> flow.breeds() == breeds)
                .forEach(flow -> cells.visit(flow.from(), flow.to(), rate(flow, part.values()))));
  }

  private double rate(Equations.Flow flow, Evaluator values) {
    double rate = values.value(flow.rate());
    if (rate >= 0 && rate < Double.POSITIVE_INFINITY) {
      return rate;
    }
    for (Term part : Term.inOrder(List.of(flow.rate()))) {
      if (part.op() == Op.TABLE && Double.isNaN(values.value(part))) {
        throw new BadInputException(part.curve().complaint(values.value(part.argument(0))));
      }
    }
    boolean crowded = flow.rate().usesState();
    throw new BadInputException(
        (flow.breeds() ? "The fertility from " : "The survival from ")
            + Names.quote(stages.get(flow.from()))
            + " to "
            + Names.quote(stages.get(flow.to()))
            + " (line "
            + flow.span().line()
            + (rate < 0
                ? ") is negative (" + Numbers.brief(rate) + ")"
                : ") is not a finite number")
            + (crowded ? " at " + density() + ". Evaluate the model at other counts." : "."));
  }

  private String density() {
    double total = point.counts().values().stream().mapToDouble(count -> count).sum();
    return total == 0 ? "zero density" : "the given state (" + Numbers.brief(total) + " in all)";
  }

  LifeCycle lifeCycle(String name) {
    List<Term> rates =
        Folding.of(
            parts.stream().flatMap(part -> part.season().rates().stream()).toList(),
            new Terms(),
            Evaluator.of(parameters));
    List<String> where = new ArrayList<>();
    if (rates.stream().anyMatch(Term::usesState)) {
      where.add(density());
      if (point.counts().isEmpty()) {
        warnings.add(
            "The rates depend on the density, and are taken at zero density: lambda says whether a"
                + " small population grows. For another density, give the counts to evaluate at.");
      }
    }
    if (limitedEvents || rates.stream().anyMatch(Term::usesTime)) {
      where.add("time " + Numbers.brief(time));
      if (point.time().isEmpty()) {
        warnings.add(
            "The rates change with time, and are taken as they are at the start, time "
                + Numbers.brief(time)
                + ". For another moment, give the time to evaluate at.");
      }
    }
    String evaluatedAt = where.isEmpty() ? null : String.join(", ", where);
    LifeCycle.Basis basis = new LifeCycle.Basis(evaluatedAt, false, null, List.copyOf(warnings));
    return LifeCycle.of(name, stages, List.copyOf(seasons), basis, start(), this);
  }

  private Map<String, Double> start() {
    Map<String, Double> start = new LinkedHashMap<>();
    Evaluator values = Evaluator.at(Start.timeOf(equations), parameters);
    for (Equations.State state : equations.states().subList(0, stages.size())) {
      if (state.started()) {
        start.put(state.name(), values.value(state.initial()));
      }
    }
    return start;
  }

  Map<String, Double> parameters() {
    Map<String, Double> values = new LinkedHashMap<>();
    equations.parameters().forEach(parameter -> values.put(parameter.name(), parameter.value()));
    return values;
  }

  /** The parameters that are given as numbers, and so follow no others. */
  List<String> freeParameters() {
    return equations.freeParameters();
  }

  private static List<Term> uses(Equations.Parameter parameter) {
    return Term.inOrder(List.of(parameter.definition())).stream()
        .filter(part -> part.op() == Op.PARAMETER)
        .toList();
  }

  /**
   * How a weighted sum of the rates changes with each parameter, while the counts at the census
   * stay as they are. A parameter that is defined by others follows them.
   */
  double[] slopes(CellWeights weights) {
    double[] slopes = new double[parameters.length];
    double[] later = new double[stages.size()];
    for (int season = parts.size() - 1; season >= 0; season--) {
      Part part = parts.get(season);
      Map<Term, Double> sum = new LinkedHashMap<>();
      double[] earlier = new double[stages.size()];
      for (Equations.Flow flow : part.season().flows()) {
        double onward = times(later[flow.to()], part.counts()[flow.from()]);
        sum.merge(flow.rate(), weights.of(season, flow.from(), flow.to()) + onward, Double::sum);
        earlier[flow.from()] += times(later[flow.to()], part.values().value(flow.rate()));
      }
      collect(Gradient.of(sum, part.values()), part.values(), slopes, earlier);
      later = earlier;
    }
    followDefinitions(slopes);
    return slopes;
  }

  private static double times(double slope, double factor) {
    return factor == 0 ? 0 : slope * factor;
  }

  private static void collect(
      Map<Term, Double> gradient, Evaluator values, double[] slopes, double @Nullable [] counts) {
    gradient.forEach(
        (input, slope) -> {
          if (input.op() == Op.PARAMETER) {
            slopes[input.index()] += slope;
          } else if (counts != null && input.index() < counts.length && isPresent(input, values)) {
            counts[input.index()] += slope;
          }
        });
  }

  /** Passes each slope on to the parameters that define its own, once it is complete. */
  private void followDefinitions(double[] slopes) {
    List<Equations.Parameter> all = equations.parameters();
    int[] users = new int[all.size()];
    all.forEach(parameter -> uses(parameter).forEach(used -> users[used.index()]++));
    List<Integer> complete = new ArrayList<>();
    for (int i = 0; i < users.length; i++) {
      if (users[i] == 0) {
        complete.add(i);
      }
    }
    Evaluator fixed = Evaluator.of(parameters);
    for (int done = 0; done < complete.size(); done++) {
      Equations.Parameter parameter = all.get(complete.get(done));
      Map<Term, Double> own = Map.of(parameter.definition(), slopes[complete.get(done)]);
      collect(Gradient.of(own, fixed), fixed, slopes, null);
      for (Term used : uses(parameter)) {
        if (--users[used.index()] == 0) {
          complete.add(used.index());
        }
      }
    }
  }
}
