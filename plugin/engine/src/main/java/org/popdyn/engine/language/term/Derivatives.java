package org.popdyn.engine.language.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Exact derivatives of terms. Where a term jumps or bends, the derivative is that of the branch in
 * force, and a branch that is not in force cannot make it undefined. A derivative that is zero
 * whatever the inputs' values is the constant 0.
 */
public final class Derivatives {
  private final Terms terms;
  private final Term zero;
  private final Term one;

  /** Every term that the roots need, each after its arguments. */
  private final List<Term> order;

  /** The places in that order of each term's arguments; none for an input. */
  private final int[][] arguments;

  private final Map<Term, Integer> places = new HashMap<>();
  private final Term[] slopes;

  /**
   * An entry of a Jacobian matrix.
   *
   * @param row the place of the root in its list
   * @param column the place of the input in its list
   */
  public record Entry(int row, int column, Term term) {}

  private Derivatives(Terms terms, List<Term> roots, Function<Term, @Nullable Term> seed) {
    this.terms = terms;
    zero = terms.constant(0);
    one = terms.constant(1);
    Map<Term, Term> given = new HashMap<>();
    order = new ArrayList<>();
    List<Term> computed =
        Term.inOrder(
            roots,
            term -> {
              Term slope = given.containsKey(term) ? given.get(term) : seed.apply(term);
              boolean input = slope != null || term.op().isInput();
              if (input && given.put(term, slope == null ? zero : slope) == null) {
                order.add(term);
              }
              return input;
            });
    order.addAll(computed);
    slopes = new Term[order.size()];
    arguments = new int[order.size()][];
    for (int place = 0; place < slopes.length; place++) {
      Term term = order.get(place);
      places.put(term, place);
      slopes[place] = given.getOrDefault(term, zero);
      arguments[place] =
          given.containsKey(term)
              ? new int[0]
              : term.arguments().stream().mapToInt(this::placeOf).toArray();
    }
  }

  /**
   * The derivative of each root in one direction.
   *
   * @param seed the derivative of a term that counts as an independent input, or null for any other
   *     term. An input without a seed has the derivative 0.
   */
  public static List<Term> of(Terms terms, List<Term> roots, Function<Term, @Nullable Term> seed) {
    Derivatives all = new Derivatives(terms, roots, seed);
    for (int place = 0; place < all.slopes.length; place++) {
      if (all.arguments[place].length > 0) {
        all.slopes[place] = all.derive(place);
      }
    }
    return roots.stream().map(root -> all.slopes[all.placeOf(root)]).toList();
  }

  /**
   * The partial derivatives that are not the constant 0, by row and then by column. Each input
   * costs only as much as the terms that depend on it.
   */
  public static List<Entry> jacobian(Terms terms, List<Term> roots, List<Term> inputs) {
    Map<Term, Term> seeds = new HashMap<>();
    inputs.forEach(input -> seeds.put(input, terms.constant(0)));
    return new Derivatives(terms, roots, seeds::get).entries(roots, inputs);
  }

  private List<Entry> entries(List<Term> roots, List<Term> inputs) {
    int[][] users = invert(arguments);
    int[][] rows = invert(roots.stream().map(r -> new int[] {placeOf(r)}).toArray(int[][]::new));
    // Inputs that act through one sum give the terms above it the same derivatives.
    Term[][] lastAsked = new Term[slopes.length][];
    Term[] lastAnswer = new Term[slopes.length];
    List<Entry> entries = new ArrayList<>();
    BitSet reached = new BitSet();
    for (int column = 0; column < inputs.size(); column++) {
      int source = places.getOrDefault(inputs.get(column), -1);
      for (int place = source; place >= 0; place = reached.nextSetBit(place + 1)) {
        if (place != source && !hasSlopes(arguments[place], lastAsked[place])) {
          lastAsked[place] =
              Arrays.stream(arguments[place]).mapToObj(i -> slopes[i]).toArray(Term[]::new);
          lastAnswer[place] = derive(place);
        }
        reached.set(place);
        slopes[place] = place == source ? one : lastAnswer[place];
        if (!slopes[place].is(0)) {
          for (int user : users[place]) {
            reached.set(user);
          }
          for (int row : rows[place]) {
            entries.add(new Entry(row, column, slopes[place]));
          }
        }
      }
      reached.stream().forEach(place -> slopes[place] = zero);
      reached.clear();
    }
    entries.sort(Comparator.comparingInt(Entry::row));
    return entries;
  }

  private boolean hasSlopes(int[] at, Term @Nullable [] expected) {
    for (int i = 0; i < at.length; i++) {
      if (expected == null || !expected[i].equals(slopes[at[i]])) {
        return false;
      }
    }
    return true;
  }

  /** For each place, the numbers of the lists that hold it. */
  private int[][] invert(int[][] lists) {
    int[] counts = new int[slopes.length];
    Arrays.stream(lists).flatMapToInt(Arrays::stream).forEach(place -> counts[place]++);
    int[][] holders = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int list = 0; list < lists.length; list++) {
      for (int place : lists[list]) {
        holders[place][--counts[place]] = list;
      }
    }
    return holders;
  }

  private int placeOf(Term term) {
    return requireNonNull(places.get(term));
  }

  /** The derivative of a term, from those of its first and last arguments. */
  private Term derive(int place) {
    Term term = order.get(place);
    int[] at = arguments[place];
    if (Arrays.stream(at).allMatch(i -> slopes[i].is(0))) {
      return zero;
    }
    Term a = term.argument(0);
    Term b = term.argument(at.length - 1);
    Term da = slopes[at[0]];
    Term db = slopes[at[at.length - 1]];
    return switch (term.op()) {
      case NEGATE -> minus(zero, da);
      case ADD -> plus(da, db);
      case SUBTRACT -> minus(da, db);
      case MULTIPLY -> plus(times(da, b), times(a, db));
      case DIVIDE -> over(minus(da, times(term, db)), b);
      case POWER -> plus(inBase(a, b, da), inExponent(term, db));
      case EXP -> times(term, da);
      case LOG -> over(da, a);
      case SQRT -> over(da, times(terms.constant(2), term));
      case SIN -> times(terms.apply(Op.COS, a), da);
      case COS -> minus(zero, times(terms.apply(Op.SIN, a), da));
      case TANH -> times(minus(one, times(term, term)), da);
      case ABS -> choose(terms.apply(Op.LESS, a, zero), minus(zero, da), da);
      case MIN -> choose(terms.apply(Op.LESS, b, a), db, da);
      case MAX -> choose(terms.apply(Op.LESS, a, b), db, da);
      case MOD -> minus(da, times(terms.apply(Op.FLOOR, over(a, b)), db));
      case CHOOSE -> choose(a, slopes[at[1]], db);
      case TABLE -> times(terms.slope(term), da);
      case FLOOR, LESS, AT_MOST, EQUAL, AND, OR, NOT -> zero;
      default -> throw new IllegalStateException("No derivative of " + term.op());
    };
  }

  private Term inBase(Term base, Term exponent, Term slope) {
    if (slope.is(0)) {
      return zero;
    }
    Term less = minus(exponent, one);
    Term lower = less.is(0) ? one : less.is(1) ? base : terms.apply(Op.POWER, base, less);
    return times(choose(exponent, times(exponent, lower), zero), slope);
  }

  /** A power of 0 stays 0 as the exponent moves, although the logarithm is infinite. */
  private Term inExponent(Term power, Term slope) {
    return slope.is(0)
        ? zero
        : times(choose(power, times(power, terms.apply(Op.LOG, power.argument(0))), zero), slope);
  }

  private Term plus(Term a, Term b) {
    return a.is(0) ? b : b.is(0) ? a : terms.apply(Op.ADD, a, b);
  }

  private Term minus(Term a, Term b) {
    if (a.is(0) && !b.is(0)) {
      return b.op() == Op.NEGATE ? b.argument(0) : terms.apply(Op.NEGATE, b);
    }
    return b.is(0) ? a : terms.apply(Op.SUBTRACT, a, b);
  }

  private Term times(Term a, Term b) {
    if (a.is(0) || b.is(0)) {
      return zero;
    }
    return a.is(1) ? b : b.is(1) ? a : terms.apply(Op.MULTIPLY, a, b);
  }

  private Term over(Term a, Term b) {
    return a.is(0) ? zero : b.is(1) ? a : terms.apply(Op.DIVIDE, a, b);
  }

  private Term choose(Term test, Term ifTrue, Term ifFalse) {
    if (ifTrue.equals(ifFalse) || test.is(0)) {
      return ifFalse;
    }
    boolean holds = test.op() == Op.CONSTANT && !Double.isNaN(test.value());
    return holds ? ifTrue : terms.apply(Op.CHOOSE, test, ifTrue, ifFalse);
  }
}
