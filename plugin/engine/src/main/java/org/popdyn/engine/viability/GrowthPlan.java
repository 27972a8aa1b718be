package org.popdyn.engine.viability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.demography.RateFormulas;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.trajectory.EveryStep;
import org.popdyn.engine.viability.tally.Moments;
import org.popdyn.engine.viability.tally.Tally;

/** How the stochastic growth rate of a scenario is found, and what a reader must know of it. */
public final class GrowthPlan {
  /** Where the rate comes from. */
  public enum Way {
    /** Long runs of the matrices alone, which also give the elasticities. */
    MATRICES,
    /** The second half of the runs that give the risk, without demographic noise. */
    RUNS,
    NONE
  }

  /** A cell of a season's matrix. The season's name is empty if there are none. */
  public record Cell(String season, int from, int to) {}

  private final Way way;
  private final List<String> remarks = new ArrayList<>();
  private final List<Cell> cells;
  private final List<String> parameters;
  private final @Nullable Growth mean;
  private final @Nullable GrowthWindow window;

  /** A change of the growth per step that is too small to matter, or is the solver's error. */
  private final double negligible;

  GrowthPlan(Subject subject, List<Equations> drawn, double[] counts, Monitor monitor) {
    List<SparseMatrix> steps = new ArrayList<>();
    Way chosen = choose(subject, drawn, steps);
    window = chosen == Way.RUNS ? GrowthWindow.of(subject) : null;
    way =
        chosen == Way.RUNS && window == null
            ? none(
                "There is no stochastic lambda: the second half of the runs must hold two steps, and two whole cycles of any seasons and regular events. Take more steps.")
            : chosen;
    negligible = subject.timeline.inSteps ? 1e-6 : Math.max(1e-6, subject.design.tolerance() / 2);
    cells = way == Way.MATRICES ? cellsOf(subject) : List.of();
    parameters =
        subject.equations.stream()
            .filter(each -> way == Way.MATRICES)
            .flatMap(each -> each.freeParameters().stream())
            .distinct()
            .toList();
    mean =
        way == Way.MATRICES
            ? Growth.of(
                Tuljapurkar.mean(steps, subject.randomness.chain()), () -> monitor.progress(0))
            : null;
    if (mean != null && !mean.isIrreducible()) {
      IdleStages.remark(subject, drawn, counts, mean.matrix(), monitor).ifPresent(remarks::add);
    }
  }

  /** Whether the growth changes by more than chance within the part of the runs that gives it. */
  public boolean isUnsettled(Tally tally) {
    Moments drift = tally.drift().logs();
    if (drift.count() < 2) {
      return false;
    }
    double quantile =
        new TDistribution(null, drift.count() - 1.0).inverseCumulativeProbability(0.9995);
    return Math.abs(drift.mean()) > Math.max(negligible, quantile * drift.standardError());
  }

  /** Where the growth is measured, if the way is that of the runs. */
  GrowthWindow window() {
    return requireNonNull(window);
  }

  public Way way() {
    return way;
  }

  /** What the rate leaves out, or why there is none. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** The cells that have elasticities. */
  public List<Cell> cells() {
    return cells;
  }

  /** The parameters that have elasticities: those that no others define. */
  public List<String> parameters() {
    return parameters;
  }

  /** The growth of the mean matrix, if the way is that of matrices. */
  Growth mean() {
    return requireNonNull(mean);
  }

  private Way choose(Subject subject, List<Equations> drawn, List<SparseMatrix> steps) {
    if (drawn.isEmpty()) {
      subject.matrices().forEach(seasons -> steps.add(Tuljapurkar.product(seasons)));
      return LifeCycles.of(subject.model).stream()
          .flatMap(cycle -> Stream.ofNullable(cycle.problem()))
          .findFirst()
          .map(this::none)
          .orElse(Way.MATRICES);
    }
    boolean timed = subject.equations.stream().anyMatch(each -> isTimed(each, subject));
    String problem =
        subject.model.kind() != ModelKind.MATRIX
            ? "The growth depends on the abundance, so there is no one stochastic lambda."
            : timed
                ? "The model changes with time, so there is no one stochastic lambda."
                : matrices(drawn, steps);
    if (problem == null && remarks.isEmpty()) {
      return Way.MATRICES;
    }
    if (subject.proportional) {
      remarks.clear();
      if (timed
          || subject.equations.stream()
              .anyMatch(each -> !acts(each).allMatch(event -> EveryStep.always(each, event)))) {
        remarks.add(
            "The model reads the time or has events, so stochastic lambda may hold only for the second half of these runs.");
      }
      return Way.RUNS;
    }
    return problem == null ? Way.MATRICES : none(problem);
  }

  private Way none(String reason) {
    remarks.clear();
    remarks.add(reason);
    return Way.NONE;
  }

  /** Adds each member's matrix and what it leaves out, or says why there is none. */
  private @Nullable String matrices(List<Equations> drawn, List<SparseMatrix> steps) {
    Set<String> found = new LinkedHashSet<>();
    for (Equations each : drawn) {
      LifeCycle cycle;
      try {
        cycle = LifeCycles.of(each);
      } catch (BadInputException e) {
        return "There is no stochastic lambda, as the model has no matrix at zero density.";
      }
      if (cycle.problem() != null) {
        return cycle.problem();
      }
      steps.add(cycle.matrix());
      if (each.rates().stream().anyMatch(Term::usesState)) {
        found.add(
            "Stochastic lambda is that of a small population, with the rates at zero density.");
      }
      if (RateFormulas.phasesOf(each).stream().filter(RateFormulas.Phase::event).count()
          < acts(each).count()) {
        found.add(
            "Stochastic lambda leaves out events that do not take a share in every step, such as quotas, releases, and harvests that begin later or skip steps.");
      }
    }
    remarks.addAll(found);
    return null;
  }

  private static Stream<Event> acts(Equations equations) {
    return equations.events().stream()
        .filter(event -> event.changesPopulation(equations.stageCount()));
  }

  /** Whether the time matters other than through the draws. */
  private static boolean isTimed(Equations equations, Subject subject) {
    Set<Curve> resampled = new HashSet<>();
    subject.randomness.resampled().stream()
        .filter(equations.inputs()::contains)
        .forEach(name -> resampled.add(requireNonNull(equations.meanings().get(name)).curve()));
    List<Term> roots = equations.drivingTerms();
    boolean read =
        Term.inOrder(roots, term -> term.op() == Op.TABLE && resampled.contains(term.curve()))
            .stream()
            .anyMatch(term -> term.op() == Op.TIME);
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    return read
        || acts(equations)
            .anyMatch(
                event ->
                    event.plainTrigger() instanceof Event.Every every
                        && fixed.value(every.last()) < Double.POSITIVE_INFINITY);
  }

  private static List<Cell> cellsOf(Subject subject) {
    Map<String, Set<Cell>> seasons = new LinkedHashMap<>();
    Comparator<Cell> order = Comparator.comparingInt(Cell::from).thenComparingInt(Cell::to);
    Consumer<Cell> add =
        cell -> seasons.computeIfAbsent(cell.season(), name -> new TreeSet<>(order)).add(cell);
    for (Equations each : subject.equations) {
      for (Equations.Season season : each.seasons()) {
        season.flows().forEach(flow -> add.accept(new Cell(season.name(), flow.from(), flow.to())));
      }
    }
    if (subject.equations.isEmpty()) {
      for (List<SparseMatrix> step : subject.matrices()) {
        for (int i = 0; i < step.size(); i++) {
          String name = seasonName(subject, i);
          step.get(i).forEach((from, to, rate) -> add.accept(new Cell(name, from, to)));
        }
      }
    }
    return seasons.values().stream().flatMap(Set::stream).toList();
  }

  static String seasonName(Subject subject, int season) {
    Model model = subject.model;
    return model.role() == Role.SEASONS && model.members().size() > 1
        ? model.members().get(season).name()
        : "";
  }
}
