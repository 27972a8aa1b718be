package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.RootSet;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.stability.Equilibrium;
import org.popdyn.engine.stability.Stability;

/** A solution in a chart, with its leading roots. */
final class Spot {
  final Chart chart;
  final double[] y;
  final double[] x;
  final Parameters p;
  final Stability stability;

  /** The roots by falling excess, a complex one twice. */
  private final List<Root> ranked = new ArrayList<>();

  /** With all roots that are not stable, and at least so many. */
  Spot(Chart chart, double[] y, int wanted) {
    this.chart = chart;
    this.y = y;
    x = chart.point(y);
    p = chart.parameters(y);
    stability =
        Stability.of(chart.balance, p, Equilibrium.at(chart.balance, p, x), wanted, chart.pulse);
    roots().roots().forEach(root -> ranked.addAll(Collections.nCopies(root.count(), root)));
  }

  RootSet roots() {
    return stability.roots();
  }

  double place() {
    return chart.place(y);
  }

  /** Whether it is certain that no unstable root is missing. */
  boolean isKnown() {
    return stability.problem() == null;
  }

  int unstable() {
    return roots().unstable();
  }

  int neutral() {
    return (int) ranked.stream().filter(Root::isNeutral).count();
  }

  /** The roots to ask for at a neighbour, so that it has the first stable one too. */
  int wanted() {
    return 1
        + (int)
            roots().roots().stream().filter(root -> root.excess() > 0 || root.isNeutral()).count();
  }

  /**
   * The root of a rank, from 0. Its excess changes continuously along a branch, whichever root it
   * is. One that is not listed is given at the line left of which it lies.
   *
   * @param idle how many roots always lie on the boundary, and are not counted
   */
  Root root(int rank, int idle) {
    List<Root> counted = new ArrayList<>(ranked);
    for (int i = 0; i < idle && !counted.isEmpty(); i++) {
      counted.remove(
          Collections.min(counted, Comparator.comparingDouble(root -> Math.abs(root.excess()))));
    }
    return rank < counted.size()
        ? counted.get(rank)
        : new Root(new Complex(Double.NaN, Double.NaN), 0, roots().line());
  }

  /** Whether absent stages or species would grow here without swinging. */
  boolean canBeInvaded() {
    return chart.logs() < x.length
        && roots().roots().stream()
            .filter(root -> root.isUnstable() && root.value().im() == 0 && root.value().re() > 0)
            .anyMatch(root -> absentIn(vector(root)).length > 0);
  }

  /** The disturbance of the unknowns that goes with a root. */
  Complex[] vector(Root root) {
    Characteristic equations = stability.characteristic();
    Complex[] free =
        equations == null ? new Complex[0] : Roots.vector(equations, root.value(), chart.pulse);
    Complex[] all = new Complex[x.length];
    for (int i = 0, next = 0; i < all.length; i++) {
      all[i] = stability.held().get(i) || next == free.length ? Complex.ZERO : free[next++];
    }
    return all;
  }

  /** The amounts that are 0 here, and that a disturbance moves. */
  int[] absentIn(Complex[] vector) {
    return IntStream.range(0, chart.balance.amounts())
        .filter(i -> x[i] == 0 && vector[i].modulus() > 1e-30)
        .toArray();
  }
}
