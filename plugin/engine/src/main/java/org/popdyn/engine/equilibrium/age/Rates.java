package org.popdyn.engine.equilibrium.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.age.linear.Substitution;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * A population's death rate and some weights as curves over the age. Their parts without the age
 * are worked out once, as coefficients, so that new sizes or parameters need no new code. The
 * curves are the death rate, the weights, and then the same again for each direction in which
 * derivatives are wanted. For one thread.
 */
final class Rates {
  private static final int MOST_REMEMBERED = 20_000;

  final String name;

  /** The number of curves without the derivatives. */
  final int count;

  final Edges edges;

  private final int inputs;

  /** The first coefficient is the last age. */
  private final Tangent coefficients;

  private final int size;
  private final Tangent curves;
  private final Place place;
  private final Scan ranges;
  private final Scan slopeRanges;
  private final Scan peaks;
  private final double[] read;

  /** The coefficients that shape the peaks, and the pieces that have none at their values. */
  private final int[] shaping;

  private final Set<Interval> clear = new HashSet<>();

  private double[][] directions = {};
  private double growth;

  /** The weights are those of the totals at some places among the inputs. */
  Rates(Layout layout, int population, int... totals) {
    AgeStructure.Population own = layout.equations().ages().populations().get(population);
    Terms terms = layout.terms();
    name = own.name();
    inputs = layout.inputs();
    List<Term> roots = new ArrayList<>(List.of(layout.of(own.death())));
    Arrays.stream(totals).forEach(slot -> roots.add(layout.of(layout.total(slot).weight())));
    count = roots.size();
    Map<Term, Term> lifted = new LinkedHashMap<>();
    Stream.concat(roots.stream(), ofAge(roots).flatMap(part -> part.arguments().stream()))
        .filter(part -> !part.hasFreeVariables() && part.op() != Op.CONSTANT)
        .forEach(part -> lifted.putIfAbsent(part, terms.state(1 + lifted.size())));
    Term last =
        own.lastAge() == null ? terms.constant(Double.POSITIVE_INFINITY) : layout.of(own.lastAge());
    size = 1 + lifted.size();
    coefficients =
        Tangent.of(
            terms, Stream.concat(Stream.of(last), lifted.keySet().stream()).toList(), inputs);
    Substitution lifting = new Substitution(new Simplifier(terms), lifted::get);
    curves = Tangent.of(terms, roots.stream().map(lifting::of).toList(), size);
    place = new Place(new double[0], 2 * size, 0, 0);
    edges = new Edges(terms, curves.roots(), place);
    ranges = Scan.overAge(curves.roots(), place);
    slopeRanges = Scan.overAge(curves.slopes(), place);
    List<Term> curved = ofAge(curves.roots()).filter(Rates::curves).toList();
    peaks = Scan.overAge(curved, place);
    shaping =
        Term.inOrder(curved).stream()
            .filter(part -> part.op() == Op.STATE)
            .mapToInt(Term::index)
            .toArray();
    read = new double[count];
  }

  static Stream<Term> ofAge(List<Term> roots) {
    return Term.inOrder(roots, part -> !part.hasFreeVariables()).stream();
  }

  private static boolean curves(Term term) {
    return switch (term.op()) {
      case POWER, EXP, LOG, SQRT, SIN, COS, TANH -> true;
      case DIVIDE -> term.argument(1).hasFreeVariables();
      default -> false;
    };
  }

  /**
   * Takes the rates at some inputs.
   *
   * @param growth is added to the death rate, as it thins the older cohorts in the same way
   * @param along directions among the inputs
   * @return the places of those directions that change the rates, which alone get curves
   */
  int[] set(double[] at, double growth, double[]... along) {
    this.growth = growth;
    double[] values = new double[size];
    coefficients.values().evaluate(0, at, Past.NONE, values);
    for (int i : shaping) {
      if (values[i] != place.state[i] || clear.size() > MOST_REMEMBERED) {
        clear.clear();
      }
    }
    System.arraycopy(values, 0, place.state, 0, size);
    double[][] moving = new double[along.length][size];
    int[] places = new int[along.length];
    int found = 0;
    for (int d = 0; d < along.length; d++) {
      System.arraycopy(along[d], 0, at, inputs, inputs);
      coefficients.changes().evaluate(0, at, Past.NONE, moving[found]);
      if (Vectors.largest(moving[found]) != 0) {
        places[found++] = d;
      }
    }
    directions = Arrays.copyOf(moving, found);
    edges.restart();
    return Arrays.copyOf(places, found);
  }

  double lastAge() {
    return place.state[0];
  }

  int curveCount() {
    return count * (1 + directions.length);
  }

  /** Puts each curve's value at an age into one column of a table. */
  void read(double age, double[][] table, int column) {
    for (int d = -1; d < directions.length; d++) {
      place.read(face(d) ? curves.changes() : curves.values(), age, read);
      for (int r = 0; r < count; r++) {
        table[(d + 1) * count + r][column] = read[r];
      }
    }
    table[0][column] += growth;
  }

  private boolean face(int direction) {
    if (direction >= 0) {
      System.arraycopy(directions[direction], 0, place.state, size, size);
    }
    return direction >= 0;
  }

  /** Bounds on each curve between two ages. */
  Interval[] between(double from, double to) {
    Interval[] all = new Interval[curveCount()];
    for (int d = -1; d < directions.length; d++) {
      Scan scan = face(d) ? slopeRanges : ranges;
      scan.cover(from, to);
      for (int r = 0; r < count; r++) {
        Bounds bounds = scan.of(scan.roots().get(r));
        double more = d < 0 && r == 0 ? growth : 0;
        all[(d + 1) * count + r] = new Interval(bounds.low() + more, bounds.high() + more);
      }
    }
    return all;
  }

  /** Whether a peak lies between the nodes of a piece. */
  boolean hidesPeak(double from, double to) {
    if (peaks.roots().isEmpty() || clear.contains(new Interval(from, to))) {
      return false;
    }
    boolean none = Double.isNaN(peaks.hiddenPeak(from, to, Basis.gauss(GaussRule.SIZE)));
    if (none) {
      clear.add(new Interval(from, to));
    }
    return !none;
  }

  /** For each direction, the speed at which the edge of a switch, or else the last age, moves. */
  double[] speeds(int edge, double age) {
    double[] speeds = new double[directions.length];
    for (int d = 0; d < speeds.length; d++) {
      face(d);
      speeds[d] = edge < 0 ? directions[d][0] : edges.speed(edge, age);
    }
    return speeds;
  }

  /** Whether any of the directions moves an edge or the last age. */
  boolean movesEdges() {
    for (double[] direction : directions) {
      if (direction[0] != 0 || edges.readAny(direction)) {
        return true;
      }
    }
    return false;
  }
}
