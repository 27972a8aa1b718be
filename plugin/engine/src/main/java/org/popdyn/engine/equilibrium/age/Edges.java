package org.popdyn.engine.equilibrium.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * The ages at which curves jump or bend, in rising order, and how they move. Each switch flips
 * where its level, a term, passes certain values. As a rule the level is a straight line in the
 * age, and no search is needed. For one thread.
 */
final class Edges {
  /** Edges within this share of their age are one. */
  static final double SAME = 2e-14;

  /** The inner ones come first. */
  private final List<Term> switches;

  private final Place place;
  private final Tangent levels;
  private final Formula riseCode;
  private final boolean[] straight;
  private final int[] read;
  private final Map<Integer, Scan.Searches> searches = new HashMap<>();
  private final double[] starts;
  private final double[] rises;
  private final double[] scratch;

  /** Each switch's next flip, or infinity if it has none up to the age that is searched. */
  private final double[] next;

  private final double[] searched;

  Edges(Terms terms, List<Term> roots, Place place) {
    this.place = place;
    switches = Rates.ofAge(roots).filter(Switches::isOne).toList();
    List<Term> all = switches.stream().map(each -> level(each, terms)).toList();
    List<Term> slopes =
        Derivatives.of(terms, all, term -> term.op() == Op.VARIABLE ? terms.constant(1) : null);
    levels = Tangent.of(terms, all, place.state.length / 2);
    riseCode = Tangent.compile(slopes);
    straight = new boolean[all.size()];
    List<Term> jumping = new ArrayList<>();
    for (int i = 0; i < straight.length; i++) {
      straight[i] =
          !slopes.get(i).hasFreeVariables()
              && Rates.ofAge(List.of(all.get(i))).noneMatch(Switches::isOne);
      if (!switches.get(i).op().bends()) {
        jumping.add(all.get(i));
      }
    }
    read =
        Term.inOrder(jumping).stream()
            .filter(part -> part.op() == Op.STATE)
            .mapToInt(Term::index)
            .toArray();
    starts = new double[straight.length];
    rises = starts.clone();
    scratch = starts.clone();
    next = starts.clone();
    searched = starts.clone();
  }

  private static Term level(Term term, Terms terms) {
    return term.op().arity() == 1
        ? term.argument(0)
        : terms.apply(
            term.op() == Op.MOD ? Op.DIVIDE : Op.SUBTRACT, term.argument(0), term.argument(1));
  }

  /** Starts again from birth, with the coefficients as they now are. */
  void restart() {
    place.read(levels.values(), 0, starts);
    place.read(riseCode, 0, rises);
    Arrays.fill(next, 0);
    Arrays.fill(searched, 0);
  }

  /** The first edge after an age, or a limit if that comes first; NaN if they have no end. */
  double after(double age, double limit) {
    double beyond = age + SAME * age;
    double first = limit;
    for (int i = 0; i < next.length; i++) {
      if (next[i] <= beyond || (next[i] > searched[i] && searched[i] < limit)) {
        boolean known = straight[i] && (rises[i] >= 0 || switches.get(i).op() != Op.TABLE);
        searched[i] = known ? Double.POSITIVE_INFINITY : 2 * limit;
        next[i] = known ? onLine(i, beyond) : search(i, beyond);
      }
      first = Math.min(first, next[i]);
    }
    return first >= limit - SAME * limit ? limit : first;
  }

  private double search(int i, double age) {
    List<DoubleUnaryOperator> all =
        searches
            .computeIfAbsent(i, own -> Scan.overAge(List.of(switches.get(own)), place).searches())
            .until(searched[i]);
    return all.get(all.size() - 1).applyAsDouble(age);
  }

  private double onLine(int i, double age) {
    Term term = switches.get(i);
    double level = starts[i] + rises[i] * age;
    // Rounding may put the first value that is ahead of the level behind the age.
    for (int tries = 0; tries < 3 && rises[i] != 0; tries++) {
      level =
          switch (term.op()) {
            case TABLE -> term.curve().nextKnot(level);
            case FLOOR, MOD -> rises[i] > 0 ? Math.floor(level) + 1 : Math.ceil(level) - 1;
            default -> 0;
          };
      double flip = (level - starts[i]) / rises[i];
      if (flip > age) {
        return flip;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The innermost switch that jumps at an age which {@link #after} has just given; -1 if none. */
  int at(double age) {
    for (int i = 0; i < next.length; i++) {
      if (Math.abs(next[i] - age) <= SAME * age && !switches.get(i).op().bends()) {
        return i;
      }
    }
    return -1;
  }

  /** The speed of a switch's edge along the direction that the place holds. */
  double speed(int edge, double age) {
    double change = place.read(levels.changes(), age, scratch)[edge];
    return change == 0 ? 0 : -change / place.read(riseCode, age, scratch)[edge];
  }

  /** Whether a jump's level reads a coefficient that moves along a direction. */
  boolean readAny(double[] direction) {
    return Arrays.stream(read).anyMatch(i -> direction[i] != 0);
  }
}
