package org.popdyn.engine.age.piecewise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Cover;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.FlipSearch;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Looks at terms along the age or the time, with all else as it stands in a {@link Place}. Interval
 * arithmetic finds their jumps and peaks, however narrow. For one thread.
 */
public final class Scan implements Cover {
  private static final int MOST_BREAKS = 100_000;
  private static final int MOST_HALVINGS = 150;

  private final List<Term> roots;
  private final boolean overTime;

  /** Moves the place along a course; null if one variable alone moves. */
  private final @Nullable DoubleConsumer course;

  private final Place place;
  private final Evaluator fixed;
  private final Enclosure enclosure;
  private final Term[] inputs;
  private final Bounds[] inputBounds;

  /** The parts that change along the variable. */
  private final Bounds[] moving;

  private final List<Term> switches = new ArrayList<>();
  private final Terms terms = new Terms();

  private Scan(List<Term> roots, boolean overTime, Place place, @Nullable DoubleConsumer course) {
    this.course = course;
    this.roots = roots;
    this.overTime = overTime;
    this.place = place;
    fixed = place.fixed();
    enclosure = new Enclosure(roots, fixed);
    inputs = enclosure.inputs().toArray(new Term[0]);
    inputBounds = Arrays.stream(inputs).map(enclosure::of).toArray(Bounds[]::new);
    Set<Term> moves = new HashSet<>();
    Set<Term> unknown = new HashSet<>();
    List<Bounds> watched = new ArrayList<>();
    for (Term term : Term.inOrder(roots, Term::isFixed)) {
      if (isVariable(term) || term.arguments().stream().anyMatch(moves::contains)) {
        moves.add(term);
      }
      if ((term.op() == Op.VARIABLE && !isVariable(term))
          || term.arguments().stream().anyMatch(unknown::contains)) {
        unknown.add(term);
      } else if (moves.contains(term) && !isVariable(term) && !isSum(term)) {
        watched.add(enclosure.of(term));
        if (Switches.isOne(term)) {
          switches.add(term);
        }
      }
    }
    moving = watched.toArray(new Bounds[0]);
  }

  /** A scan along the age. It overlooks the parts that read a density. */
  public static Scan overAge(List<Term> roots, Place place) {
    return new Scan(roots, false, place, null);
  }

  /** A scan of terms without the age along the time. */
  public static Scan overTime(List<Term> roots, Place place) {
    return new Scan(roots, true, place, null);
  }

  /** A scan for peaks along a course, on which the time, the states and the age may all move. */
  public static Scan along(List<Term> roots, Place place, DoubleConsumer course) {
    return new Scan(roots, false, place, course);
  }

  public List<Term> roots() {
    return roots;
  }

  @Override
  public void cover(double from, double to) {
    if (course != null) {
      coverCourse(course, from, to);
      return;
    }
    for (int i = 0; i < inputs.length; i++) {
      Term input = inputs[i];
      if (isVariable(input)) {
        inputBounds[i].set(from, to);
      } else if (input.op() == Op.VARIABLE) {
        inputBounds[i].setAnything();
      } else {
        inputBounds[i].set(place.valueOf(input));
      }
    }
    enclosure.propagate();
  }

  private void coverCourse(DoubleConsumer move, double from, double to) {
    move.accept(from);
    for (int i = 0; i < inputs.length; i++) {
      inputBounds[i].set(place.valueOf(inputs[i]));
    }
    if (to > from) {
      move.accept(to);
      double[] last = Arrays.stream(inputs).mapToDouble(place::valueOf).toArray();
      move.accept((from + to) / 2);
      for (int i = 0; i < inputs.length; i++) {
        inputBounds[i].setAround(inputBounds[i].low(), place.valueOf(inputs[i]), last[i]);
      }
    }
    enclosure.propagate();
  }

  @Override
  public Bounds of(Term term) {
    return enclosure.of(term);
  }

  /** Gives a search for each switch, that looks no further than a limit. */
  public Searches searches() {
    List<Scan> scans = new ArrayList<>();
    for (Term each : switches) {
      scans.add(new Scan(List.of(each, Switches.side(each, terms)), overTime, place, null));
    }
    return until -> scans.stream().map(scan -> scan.search(until)).toList();
  }

  /** The searches for the flips of some switches. */
  public interface Searches {
    /**
     * For each switch, its first flip after a place; infinity if none, and NaN if they have no end.
     */
    List<DoubleUnaryOperator> until(double limit);

    /** The ages between two others at which a value or a slope may jump, in order. */
    default double[] between(double from, double to) {
      DoubleStream.Builder found = DoubleStream.builder();
      int count = 0;
      for (DoubleUnaryOperator search : until(to)) {
        double last = from;
        for (double age = search.applyAsDouble(from);
            !(age >= to);
            age = search.applyAsDouble(age)) {
          if (Double.isNaN(age) || ++count > MOST_BREAKS) {
            throw new BadInputException(
                "A rate, weight or density jumps without end, or more than 100,000 times, after age "
                    + Numbers.brief(last)
                    + ". Smooth it, or give the population a lower last age.");
          }
          found.add(age);
          last = age;
        }
      }
      return count == 0 ? new double[0] : found.build().sorted().distinct().toArray();
    }
  }

  /**
   * A place between two others at which a part of the terms goes far beyond all that it does at
   * those two and at the nodes between; NaN if there is none.
   */
  public double hiddenPeak(double from, double to, Basis nodes) {
    if (moving.length == 0) {
      return Double.NaN;
    }
    double[] lows = new double[moving.length];
    double[] highs = new double[moving.length];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    for (int i = -1; i <= nodes.size(); i++) {
      double x = i < 0 ? from : i == nodes.size() ? to : from + (to - from) * nodes.node(i);
      cover(x, x);
      for (int m = 0; m < moving.length; m++) {
        lows[m] = Math.min(lows[m], moving[m].low());
        highs[m] = Math.max(highs[m], moving[m].high());
      }
    }
    cover(from, to);
    for (int m = 0; m < moving.length; m++) {
      double room = highs[m] - lows[m] + 1e-13 * Math.abs(highs[m]) + 1e-290;
      double low = lows[m] - room;
      double high = highs[m] + room;
      if (escapes(moving[m], low, high)) {
        double peak = descend(moving[m], from, to, low, high);
        if (!Double.isNaN(peak) && !isRounding(moving[m], peak, low, high)) {
          return peak;
        }
        cover(from, to);
      }
    }
    return Double.NaN;
  }

  /**
   * Whether the last digits of the inputs explain why a part leaves a range at a place. The time of
   * birth, {@code t - age}, varies by just those along the path of a cohort.
   */
  private boolean isRounding(Bounds part, double at, double low, double high) {
    if (course == null) {
      return false;
    }
    cover(at, at);
    double beyond = Math.max(low - part.low(), part.high() - high);
    for (int i = 0; i < inputs.length; i++) {
      if (isVariable(inputs[i])) {
        double value = inputBounds[i].low();
        inputBounds[i].set(value - 4 * Math.ulp(value), value + 4 * Math.ulp(value));
      }
    }
    enclosure.propagate();
    return Double.isFinite(beyond) && beyond <= part.high() - part.low();
  }

  /** A place between two others at which the first root may be below a floor; NaN if none shows. */
  public double placeBelow(double floor, double from, double to) {
    return descend(of(roots.get(0)), from, to, floor, Double.POSITIVE_INFINITY);
  }

  /** Halves all stretches on which a part may leave a range, until a value does or none can. */
  private double descend(Bounds part, double from, double to, double low, double high) {
    Deque<Interval> open = new ArrayDeque<>(List.of(new Interval(from, to)));
    for (int i = 0; i < MOST_HALVINGS && !open.isEmpty(); i++) {
      Interval whole = open.remove();
      double middle = whole.low() + (whole.high() - whole.low()) / 2;
      cover(middle, middle);
      if (escapes(part, low, high)) {
        return middle;
      }
      for (Interval half :
          List.of(new Interval(whole.low(), middle), new Interval(middle, whole.high()))) {
        cover(half.low(), half.high());
        if (escapes(part, low, high)) {
          open.add(half);
        }
      }
    }
    return Double.NaN;
  }

  private static boolean escapes(Bounds part, double low, double high) {
    return part.low() < low || part.high() > high;
  }

  /** The search of a scan whose roots are one switch and its side. */
  private DoubleUnaryOperator search(double until) {
    Term sought = roots.get(0);
    Term read = sought.argument(0);
    if (sought.op() == Op.TABLE
        && read.op() == Op.SUBTRACT
        && !overTime
        && isVariable(read.argument(1))
        && !read.argument(0).hasFreeVariables()) {
      return knotsBackwards(sought, until);
    }
    double delay = Double.NaN;
    if (sought.op() == Op.TABLE) {
      Term lag = overTime ? terms.fixedDelayOf(sought.argument(0)) : null;
      delay = isVariable(sought.argument(0)) ? 0 : lag == null ? delay : fixed.value(lag);
    }
    return new FlipSearch(sought, roots.get(1), this, delay, until)::after;
  }

  /** The search of a table that is read at the time of birth, whose rows need no bisection. */
  private DoubleUnaryOperator knotsBackwards(Term table, double until) {
    cover(0, 0);
    double now = of(table.argument(0)).low();
    NavigableSet<Double> ages = new TreeSet<>();
    for (double knot = table.curve().nextKnot(now - until);
        knot < now && ages.size() <= MOST_BREAKS;
        knot = table.curve().nextKnot(knot)) {
      ages.add(now - knot);
    }
    return age -> Objects.requireNonNullElse(ages.higher(age), Double.POSITIVE_INFINITY);
  }

  /** A sum has no narrow peak that its parts have not, and bounds on it can be far too wide. */
  private static boolean isSum(Term term) {
    return term.op().sums();
  }

  private boolean isVariable(Term term) {
    if (course != null && (term.op() == Op.TIME || term.op() == Op.STATE)) {
      return true;
    }
    return overTime ? term.op() == Op.TIME : AgeStructure.isAge(term);
  }
}
