package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Cover;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.FlipSearch;
import org.popdyn.engine.language.term.Folding;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.Timetable;

/** The times and spans that stand in a model's text, which say how long a run must be at least. */
public final class Landmarks {
  /** A time beyond this stands for never. */
  public static final double NEVER = 1e12;

  private final Equations equations;
  private final Evaluator fixed;
  private final Terms terms = new Terms();
  private final List<Term> parts;
  private final double start;

  public Landmarks(Equations equations) {
    this.equations = equations;
    fixed = Evaluator.of(equations.parameterValues());
    start = Start.timeOf(equations);
    parts = Term.withIntegrands(Folding.of(equations.drivingTerms(), terms, fixed));
  }

  public double start() {
    return start;
  }

  /** The longest constant delay, or last age. */
  public double memory() {
    double longest = 0;
    for (Term part : parts) {
      longest = part.op() == Op.PAST ? Math.max(longest, fixed.value(part.argument(0))) : longest;
    }
    for (AgeStructure.Population population : equations.ages().populations()) {
      Term last = population.lastAge();
      longest = last == null ? longest : Math.max(longest, fixed.value(last));
    }
    return longest;
  }

  /** The widest range of an integral whose limits read no state, if it has ends; or 0. */
  public double widestWindow() {
    Evaluator first = Evaluator.at(start, equations.parameterValues());
    return parts.stream()
        .filter(part -> part.op() == Op.INTEGRAL)
        .map(part -> terms.apply(Op.SUBTRACT, part.argument(1), part.argument(0)))
        .filter(width -> !width.usesState() && !width.hasFreeVariables())
        .mapToDouble(width -> Math.abs(first.value(width)))
        .filter(width -> width < NEVER)
        .max()
        .orElse(0);
  }

  /** A time that holds the memory, and is the unit of time unless that holds very many. */
  public double span() {
    double memory = memory();
    return memory > 0 ? Math.max(memory, Math.min(1, 16 * memory)) : 1;
  }

  /** The last time at which something happens only once, such as t > 50; or else the start. */
  public double lastChange() {
    DoubleStream.Builder times = DoubleStream.builder().add(start);
    onsets().forEach(times);
    parts.stream()
        .filter(part -> part.op() == Op.TABLE && !repeats(part))
        .mapToDouble(this::end)
        .forEach(times);
    for (Event event : equations.events()) {
      if (event.plainTrigger() instanceof Event.At at) {
        at.times().forEach(time -> times.add(fixed.value(time)));
      } else if (event.plainTrigger() instanceof Event.Every every) {
        times.add(fixed.value(every.last()));
      }
    }
    return times.build().filter(time -> time < NEVER).max().orElse(start);
  }

  /**
   * The first time after the start at which a rule of the time or a regular event sets in; or else
   * the start.
   */
  public double onset() {
    return onsets().filter(time -> time > start && time < NEVER).min().orElse(start);
  }

  private DoubleStream onsets() {
    DoubleStream.Builder times = DoubleStream.builder();
    for (Term part : parts) {
      if (part.op() == Op.LESS
          || part.op() == Op.AT_MOST
          || part.op() == Op.MIN
          || part.op() == Op.MAX) {
        double time = zero(terms.apply(Op.SUBTRACT, part.argument(0), part.argument(1)));
        if (!Double.isNaN(time)) {
          times.add(time);
        }
      }
    }
    for (Event event : equations.events()) {
      if (event.plainTrigger() instanceof Event.Every every && every.first() != null) {
        times.add(fixed.value(every.first()));
      }
    }
    return times.build();
  }

  /**
   * The periods of the sines, remainders and regular events. The forcing's is often one of them.
   */
  public List<Double> periods() {
    DoubleStream.Builder found = DoubleStream.builder();
    for (Term part : parts) {
      double turn =
          switch (part.op()) {
            case SIN, COS -> 2 * Math.PI;
            case MOD -> part.argument(1).isFixed() ? fixed.value(part.argument(1)) : Double.NaN;
            case FLOOR -> 1;
            default -> Double.NaN;
          };
      found.add(Double.isNaN(turn) ? turn : Math.abs(turn / slope(part.argument(0))));
    }
    pulses().forEach(pulse -> found.add(pulse.period()));
    return found.build().filter(Double::isFinite).distinct().sorted().boxed().toList();
  }

  /**
   * An event that comes at regular times for ever.
   *
   * @param even false if it keeps a date in months or years that differ in length
   */
  public record Pulse(Event event, double first, double period, boolean even) {
    /** Its first time at or after this one, had it always come. */
    public double next(double time) {
      return first + Math.ceil((time - first) / period - 1e-9) * period;
    }
  }

  /** Those that change the population, in the order of the text. */
  public List<Pulse> pulses() {
    List<Pulse> pulses = new ArrayList<>();
    for (Event event : equations.events()) {
      if (event.plainTrigger() instanceof Event.Every every
          && fixed.value(every.last()) >= NEVER
          && !(event.changes().isEmpty() && event.densities().isEmpty())) {
        IntToDoubleFunction nth = Timetable.regular(every, equations, fixed::value);
        double first = nth.applyAsDouble(0);
        double period =
            every.unit() == null ? fixed.value(every.period()) : nth.applyAsDouble(1) - first;
        boolean even =
            IntStream.range(1, 5)
                .allMatch(i -> Math.abs((nth.applyAsDouble(i) - first) / period - i) < 1e-8);
        boolean early = event.trigger() instanceof Event.AfterSeason && every.first() == null;
        pulses.add(new Pulse(event, early ? start : first, period, even));
      }
    }
    return pulses;
  }

  /** The same without those that do nothing at these parameters, or only keep a tally. */
  public List<Pulse> actingPulses() {
    return pulses().stream().filter(pulse -> acts(pulse.event())).toList();
  }

  /** The last time of each event that acts, and does not go on for ever, by its line. */
  SortedMap<Integer, Double> endings() {
    SortedMap<Integer, Double> endings = new TreeMap<>();
    for (Event event : equations.events()) {
      double last = NEVER;
      if (event.plainTrigger() instanceof Event.At at) {
        last = at.times().stream().mapToDouble(fixed::value).max().orElse(NEVER);
      } else if (event.plainTrigger() instanceof Event.Every every) {
        last = fixed.value(every.last());
      }
      if (last < NEVER && acts(event)) {
        endings.merge(event.line(), last, Math::max);
      }
    }
    return endings;
  }

  private boolean acts(Event event) {
    return !event.densities().isEmpty()
        || event.changes().stream()
            .anyMatch(
                change ->
                    change.state() < equations.stageCount()
                        && !keeps(folded(change.value()), change.state()));
  }

  private Term folded(Term term) {
    return Folding.of(List.of(term), terms, fixed).get(0);
  }

  /** Whether a term is a state itself, or that less 0. */
  private static boolean keeps(Term value, int state) {
    Term term = value;
    while (term.op() == Op.SUBTRACT && term.argument(1).is(0)) {
      term = term.argument(0);
    }
    return term.op() == Op.STATE && term.index() == state;
  }

  /** The times in a span at which a rule of the time alone switches, or a table has a row. */
  public NavigableSet<Double> flips(double from, double to, int most) {
    NavigableSet<Double> flips = new TreeSet<>();
    for (Term part : parts) {
      if (Switches.isOne(part) && !part.usesState() && !part.hasFreeVariables()) {
        Term side = Switches.side(part, terms);
        Term lag = part.op() == Op.TABLE ? terms.fixedDelayOf(part.argument(0)) : null;
        Cover cover = new TimeCover(new Enclosure(List.of(part, side), fixed));
        FlipSearch search =
            new FlipSearch(part, side, cover, lag == null ? Double.NaN : fixed.value(lag), to);
        double flip = search.after(from);
        for (int i = 0; i < most && flip < to; i++) {
          flips.add(flip);
          flip = search.after(flip);
        }
      }
    }
    return flips;
  }

  private record TimeCover(Enclosure enclosure) implements Cover {
    @Override
    public void cover(double from, double to) {
      enclosure.inputs().forEach(time -> enclosure.of(time).set(from, to));
      enclosure.propagate();
    }

    @Override
    public Bounds of(Term term) {
      return enclosure.of(term);
    }
  }

  /** Whether a table is read that repeats without end. */
  public boolean readsTable() {
    return parts.stream().anyMatch(part -> part.op() == Op.TABLE && repeats(part));
  }

  /** Whether such a table may keep its dates, whose places in the year shift in a leap year. */
  boolean repeatsDates() {
    return equations.calendar() != null && readsTable();
  }

  private static boolean repeats(Term table) {
    return Double.isFinite(table.curve().nextKnot(NEVER));
  }

  /** The time at which the last row of a table is read. One of the age has none but the start. */
  private double end(Term table) {
    Term place = table.argument(0);
    if (equations.kind() == ModelKind.AGE && !place.usesTime()) {
      return start;
    }
    Term delay = terms.fixedDelayOf(place);
    double lag = delay == null ? 0 : fixed.value(delay);
    double last = start - lag;
    while (Double.isFinite(table.curve().nextKnot(last))) {
      last = table.curve().nextKnot(last);
    }
    return last + lag;
  }

  /**
   * An event's trigger, whatever season it follows.
   *
   * @deprecated use {@link Event#plainTrigger}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation is no dependency of ours.
  public static Event.Trigger plain(Event event) {
    return event.plainTrigger();
  }

  /** The time at which a straight line in the time is 0, and NaN for any other term. */
  double zero(Term term) {
    double slope = slope(term);
    return Math.abs(slope) > 0
        ? -Evaluator.at(0, equations.parameterValues()).value(term) / slope
        : Double.NaN;
  }

  /** The slope of a straight line in the time, and NaN for any other term. */
  private double slope(Term term) {
    boolean straight =
        !term.usesState()
            && !term.hasFreeVariables()
            && Term.inOrder(List.of(term), Term::isFixed).stream()
                .noneMatch(part -> part.op().jumps());
    if (!straight) {
      return Double.NaN;
    }
    Term slope =
        Derivatives.of(
                terms, List.of(term), part -> part.op() == Op.TIME ? terms.constant(1) : null)
            .get(0);
    return slope.isFixed() ? fixed.value(slope) : Double.NaN;
  }
}
