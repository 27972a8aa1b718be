package org.popdyn.engine.equilibrium.models;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Tells how terms depend on the time at the present values of the parameters. A time argument moves
 * with the time, and t - s in a distributed delay does not; neither is forcing.
 */
public final class TimeDependence {
  /** A limit this large stands for a window without an end. */
  private static final double ENDLESS = 1e9;

  /**
   * What is known of a term.
   *
   * @param value its one value, or NaN
   * @param pace its slope in the time, if it is that times the time plus what is steady; else NaN
   * @param varies whether a parameter that will be varied may give it another value
   */
  private record Shape(double value, double pace, boolean varies) {
    static final Shape STEADY = new Shape(Double.NaN, 0, false);
    static final Shape FORCED = new Shape(Double.NaN, Double.NaN, false);

    boolean is(double number) {
      return value == number && !varies;
    }

    boolean isKnown() {
      return is(value);
    }
  }

  private final Parameters parameters;
  private final int[] varied;
  private final Map<Term, Shape> shapes = new HashMap<>();
  private final Map<Integer, Double> variables = new HashMap<>();

  TimeDependence(Equations equations, List<String> varied) {
    parameters = Parameters.of(equations);
    this.varied =
        varied.stream().mapToInt(parameters.names()::indexOf).filter(index -> index >= 0).toArray();
  }

  /** Whether any rate depends on the time, or would if the named parameters were changed. */
  public static boolean isForced(Equations equations, List<String> varied) {
    List<Term> rates =
        new ArrayList<>(equations.updates().stream().limit(equations.stageCount()).toList());
    rates.addAll(equations.flowRates());
    equations.ages().populations().forEach(population -> rates.add(population.death()));
    TimeDependence time = new TimeDependence(equations, varied);
    equations.ages().populations().forEach(population -> rates.add(population.birth()));
    // A size that only an output shows may change with the time.
    return equations.withWeights(rates, new BitSet()).stream().anyMatch(time::isForced);
  }

  boolean isForced(Term term) {
    return pace(term) != 0;
  }

  /** The slope in the time of a term that moves evenly with it, or stands still; otherwise NaN. */
  double pace(Term root) {
    for (Term term : Term.inOrder(List.of(root), shapes::containsKey)) {
      shapes.put(term, shape(term));
    }
    return of(root).pace;
  }

  private Shape of(Term term) {
    return requireNonNull(shapes.get(term));
  }

  private Shape shape(Term term) {
    return switch (term.op()) {
      case CONSTANT -> new Shape(term.value(), 0, false);
      case PARAMETER ->
          new Shape(
              parameters.value(term.index()),
              0,
              Arrays.stream(varied).anyMatch(leader -> parameters.follows(term.index(), leader)));
      case TIME -> new Shape(Double.NaN, 1, false);
      case VARIABLE -> new Shape(Double.NaN, variables.getOrDefault(term.index(), 0.0), false);
      case PAST_AT -> steadyIf(of(term.argument(0)).pace == 1);
      case INTEGRAL -> steadyIf(isSteady(term));
      case STATE, PAST, HELD, RECORDED -> Shape.STEADY;
      default -> operation(term);
    };
  }

  private static Shape steadyIf(boolean steady) {
    return steady ? Shape.STEADY : Shape.FORCED;
  }

  private boolean isSteady(Term integral) {
    Shape from = of(integral.argument(0));
    Shape to = of(integral.argument(1));
    double first = Math.abs(from.value) >= ENDLESS ? to.pace : from.pace;
    double last = Math.abs(to.value) >= ENDLESS ? from.pace : to.pace;
    // A window with one end that stands still, or is uneven, still runs over moments.
    variables.put(integral.index(), first == last ? first : first == 1 || last == 1 ? 1 : 0);
    return pace(integral.body()) == 0 && first == last;
  }

  private Shape operation(Term term) {
    List<Shape> parts = term.arguments().stream().map(this::of).toList();
    Shape a = parts.get(0);
    Shape b = parts.get(parts.size() - 1);
    if (parts.stream().noneMatch(part -> Double.isNaN(part.value))) {
      double value = term.apply(a.value, parts.get(Math.min(1, parts.size() - 1)).value, b.value);
      boolean varies =
          parts.stream().anyMatch(Shape::varies)
              && !(term.op() == Op.MULTIPLY && (a.is(0) || b.is(0)));
      return new Shape(value, 0, varies);
    }
    Shape other = steadyIf(parts.stream().allMatch(part -> part.pace == 0));
    Shape zero = new Shape(0, 0, false);
    return switch (term.op()) {
      case NEGATE -> paced(-a.pace);
      case ADD -> paced(a.pace + b.pace);
      case SUBTRACT -> paced(a.pace - b.pace);
      case MULTIPLY -> a.is(0) || b.is(0) ? zero : scaled(a, b.value, scaled(b, a.value, other));
      case DIVIDE -> a.is(0) ? zero : scaled(a, 1 / b.value, other);
      case POWER -> b.is(0) || a.is(1) ? new Shape(1, 0, false) : other;
      case AND -> a.is(0) || b.is(0) ? zero : other;
      case CHOOSE ->
          a.isKnown()
              ? parts.get(a.is(0) ? 2 : 1)
              : b.isKnown() && parts.get(1).is(b.value) ? b : isEither(term) ? b : other;
      default -> other;
    };
  }

  /** Whether a choice is between a term and the same plus or times what changes nothing. */
  private boolean isEither(Term choice) {
    return core(choice.argument(1)).equals(core(choice.argument(2)));
  }

  private Term core(Term whole) {
    Term term = whole;
    while (term.op() == Op.ADD || term.op() == Op.SUBTRACT || term.op() == Op.MULTIPLY) {
      double idle = term.op() == Op.MULTIPLY ? 1 : 0;
      if (of(term.argument(1)).is(idle)) {
        term = term.argument(0);
      } else if (term.op() != Op.SUBTRACT && of(term.argument(0)).is(idle)) {
        term = term.argument(1);
      } else {
        break;
      }
    }
    return term;
  }

  private static Shape paced(double pace) {
    return new Shape(Double.NaN, pace, false);
  }

  private static Shape scaled(Shape term, double factor, Shape otherwise) {
    return factor != 0 && Double.isFinite(factor) ? paced(term.pace * factor) : otherwise;
  }
}
