package org.popdyn.engine.sweep.steps.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.demography.Eigenvalues;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.LaneKernel;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.matrix.Agenda;
import org.popdyn.engine.model.SparseMatrix;

/** The compiled step of a model with given delays. Safe to share between threads. */
public final class StepCode {
  private final Layout layout;
  private final StepTerms written;
  private final List<List<Term>> quick = new ArrayList<>();
  private final List<List<Term>> careful = new ArrayList<>();
  private final List<List<Term>> others = new ArrayList<>();
  private final Map<Boolean, Kernels> compiled = new HashMap<>();
  private final boolean switches;
  private final boolean linear;
  private final boolean mayDrift;
  private final int[] leading;

  /** For the census and then each season, what each of its events is. */
  final List<List<Action>> actions = new ArrayList<>();

  final Beginning beginning;

  /**
   * An event.
   *
   * @param part the place of its code, or -1 if it has no bearing on the sweep
   * @param tested whether a test sets it off, and not the time
   */
  record Action(int part, boolean tested) {}

  /** The code of the seasons, the events and last the quantity, without and with a disturbance. */
  record Kernels(List<LaneKernel> plain, List<LaneKernel> disturbed) {}

  StepCode(Needs needs, ToDoubleFunction<Term> fixed) {
    layout = new Layout(needs, fixed);
    written = new StepTerms(needs, layout);
    Equations equations = needs.special().equations;
    actions.add(new ArrayList<>());
    for (int season = 0; season < Math.max(1, equations.seasons().size()); season++) {
      quick.add(written.season(season, false));
      careful.add(written.season(season, true));
      actions.add(new ArrayList<>());
    }
    for (Event event : equations.events()) {
      boolean kept = needs.keeps(event);
      boolean tested = kept && event.plainTrigger() instanceof Event.When;
      int part = kept ? quick.size() + others.size() : -1;
      actions.get(Agenda.placeOf(event) + 1).add(new Action(part, tested));
      if (kept) {
        others.add(written.event(event));
      }
    }
    others.add(written.quantity());
    beginning = new Beginning(needs, layout, written);
    List<Term> course = needs.course();
    switches =
        Term.inOrder(course, term -> !term.usesState()).stream()
            .anyMatch(term -> term.op().jumps() || term.op().bends());
    leading = leading(needs);
    mayDrift =
        needs.quantity().usesTime()
            || Term.inOrder(List.of(needs.quantity())).stream()
                .anyMatch(term -> term.op().readsState() && term.index() >= layout.stages());
    linear = !switches && hasConstantSlopes(needs, course);
  }

  private static boolean hasConstantSlopes(Needs needs, List<Term> course) {
    Terms terms = new Terms();
    Term one = terms.parameter(0);
    return needs.special().equations.seasons().stream()
            .flatMap(season -> season.flows().stream())
            .noneMatch(flow -> needs.special().of(flow.rate()).usesState())
        && Derivatives.of(terms, course, term -> term.op().readsState() ? one : null).stream()
            .noneMatch(Term::usesState);
  }

  public Layout layout() {
    return layout;
  }

  /** Whether a rate jumps or bends at some size of the population. */
  public boolean switches() {
    return switches;
  }

  /** Whether a disturbance grows alike whatever the population is. */
  public boolean isLinear() {
    return linear;
  }

  /** Whether the quantity reads the time or a tally, and so need not settle with the population. */
  public boolean mayDrift() {
    return mayDrift;
  }

  /** Stages that show all that the population does. The others only echo these. */
  public int[] leadingStages() {
    return leading.clone();
  }

  /** Of stages that all lead to each other one is enough, unless a season or event may empty it. */
  private int[] leading(Needs needs) {
    Equations equations = needs.special().equations;
    if (equations.seasons().size() != 1 || !needs.events().isEmpty()) {
      return IntStream.range(0, layout.stages()).toArray();
    }
    SparseMatrix pattern =
        SparseMatrix.of(
            layout.stages(),
            cells ->
                equations.seasons().get(0).flows().stream()
                    .filter(flow -> !needs.special().of(flow.rate()).is(0))
                    .map(flow -> List.of(flow.from(), flow.to()))
                    .distinct()
                    .forEach(cell -> cells.visit(cell.get(0), cell.get(1), 1)));
    return Eigenvalues.blocks(pattern).stream()
        .mapToInt(block -> Arrays.stream(block).min().orElseThrow())
        .toArray();
  }

  /** Whether the careful code differs from the quick. */
  public boolean hasCarefulCode() {
    return !quick.equals(careful);
  }

  int seasons() {
    return quick.size();
  }

  synchronized Kernels kernels(boolean carefully) {
    return compiled.computeIfAbsent(carefully, key -> compile(key ? careful : quick));
  }

  private Kernels compile(List<List<Term>> seasons) {
    int inputs = layout.constant(written.constants.size());
    List<List<Term>> parts = new ArrayList<>(seasons);
    parts.addAll(others);
    Kernels kernels = new Kernels(new ArrayList<>(), new ArrayList<>());
    for (List<Term> part : parts) {
      kernels.plain.add(new LaneKernel(part, inputs));
      kernels.disturbed.add(new LaneKernel(written.withTangents(part), inputs));
    }
    return kernels;
  }
}
