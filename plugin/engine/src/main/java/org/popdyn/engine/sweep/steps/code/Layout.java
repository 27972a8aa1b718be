package org.popdyn.engine.sweep.steps.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.matrix.Agenda;
import org.popdyn.engine.trajectory.Events;

/**
 * Which register holds what. First comes the core, on which the population's future depends: the
 * stages, their earlier counts, and then tallies that rates read and whether each event's test
 * held. What else a point carries follows, and then a disturbance of the core.
 */
public final class Layout {
  private final Map<List<Integer>, Integer> places = new LinkedHashMap<>();
  private final Map<Event, Integer> flags = new HashMap<>();
  private final List<String> doubts = new ArrayList<>();
  private final ToDoubleFunction<Term> fixed;
  private final int stages;
  private final int population;
  private final int core;
  private final int fault;
  private int size;
  private int depth;

  /** The layout for the delays that these values of the fixed terms give. */
  Layout(Needs needs, ToDoubleFunction<Term> fixed) {
    this.fixed = fixed;
    Equations equations = needs.special().equations;
    stages = equations.stageCount();
    int[] acting = depths(needs, needs.acting(), needs.course());
    for (int stage = 0; stage < stages; stage++) {
      add(stage, 0);
    }
    for (int stage = 0; stage < stages; stage++) {
      add(stage, acting[stage]);
    }
    population = size;
    needs.acting().stream().forEach(state -> add(state, acting[state]));
    addFlags(needs, needs.acting());
    core = size;
    int[] all = depths(needs, needs.kept(), needs.all());
    needs.kept().stream().forEach(state -> add(state, all[state]));
    addFlags(needs, needs.kept());
    fault = size;
    if (equations.kind() == ModelKind.MAP) {
      doubts.add("");
    }
    for (Event event : needs.events()) {
      if (event.trigger() instanceof Event.When when
          && when.complaint() != null
          && !when.complaint().strict()) {
        flags.put(event, doubt(doubts.size()));
        doubts.add("In the run, line " + event.line() + Events.BROKEN + when.complaint().claim());
      }
    }
  }

  /** A step begins by ageing the earlier counts, so what is read later in it lies one deeper. */
  private int[] depths(Needs needs, BitSet states, List<Term> roots) {
    Equations equations = needs.special().equations;
    boolean late =
        equations.seasons().size() > 1
            || equations.events().stream().anyMatch(event -> Agenda.placeOf(event) >= 0);
    int[] depths = new int[states.length()];
    for (Term part : Term.inOrder(roots)) {
      if (part.op() == Op.PAST && delay(part) > 0) {
        depths[part.index()] = Math.max(depths[part.index()], delay(part) + (late ? 1 : 0));
      }
    }
    if (depths.length + Arrays.stream(depths).asLongStream().sum() > 2L * Limits.STATES) {
      throw new BadInputException(
          "The states, each with a value for every step of its longest delay, are more than 4,000, which is the limit of a sweep.");
    }
    return depths;
  }

  int delay(Term past) {
    return (int) Math.min(1e9, fixed.applyAsDouble(past.argument(0)));
  }

  private void add(int state, int longest) {
    depth = Math.max(depth, longest);
    for (int lag = 0; lag <= longest; lag++) {
      places.computeIfAbsent(List.of(state, lag), key -> size++);
    }
  }

  private void addFlags(Needs needs, BitSet states) {
    for (Event event : needs.events()) {
      if (event.plainTrigger() instanceof Event.When
          && event.changes().stream().anyMatch(change -> states.get(change.state()))) {
        flags.computeIfAbsent(event, key -> size++);
      }
    }
  }

  /** The register of each state and lag. */
  Map<List<Integer>, Integer> places() {
    return places;
  }

  int place(int state, int lag) {
    return requireNonNull(places.get(List.of(state, lag)));
  }

  /** The register that says whether an event's test held, or whether it has complained. */
  int flag(Event event) {
    return requireNonNull(flags.get(event));
  }

  public int stages() {
    return stages;
  }

  /** How many registers hold the stages and their earlier counts. */
  public int population() {
    return population;
  }

  public int core() {
    return core;
  }

  /** The steps after which what is no part of the core has forgotten where that was. */
  public int depth() {
    return fault > core ? depth : 0;
  }

  /** The register that is not 0 once a projection would have failed. */
  public int fault() {
    return fault;
  }

  /** The register that is not 0 if a test has set an event off. */
  int fired() {
    return fault + 1;
  }

  int quantity() {
    return fault + 2;
  }

  /**
   * What to say if one of the next registers is not 0. An empty text stands for the sum of a map's
   * negative values.
   */
  public List<String> doubts() {
    return doubts;
  }

  public int doubt(int number) {
    return fault + 3 + number;
  }

  /** How many registers a point carries from step to step. */
  public int carried() {
    return doubt(doubts.size());
  }

  /** The register of the disturbance in an element of the core. */
  public int tangent(int element) {
    return carried() + element;
  }

  /** The register of one of a point's constants. */
  int constant(int number) {
    return carried() + core + number;
  }
}
