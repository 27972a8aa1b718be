package org.popdyn.engine.age;

import java.util.Arrays;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.age.piecewise.Place;

/** The unknowns through one step, as values at nodes and as the polynomials through these. */
final class Step {
  final Basis nodes;

  /** For each unknown, its values and its polynomial. */
  final double[][] values;

  final double[][] polynomials;
  final Place place;

  double start;
  double length;

  /** Times and ages that differ by less than this are the same but for rounding. */
  double blur;

  /** Whether the equations may jump at the start or the end, so are read a blur within. */
  boolean jumpsAtStart;

  boolean jumpsAtEnd;

  private final boolean[] negative;

  Step(int degree, Place place) {
    this.place = place;
    nodes = Basis.radauFromZero(degree);
    values = new double[place.state.length][nodes.size()];
    polynomials = new double[place.state.length][nodes.size()];
    negative = new boolean[place.state.length];
  }

  /** This step as it is now, with a place of its own. */
  Step copy(Place own) {
    Step copy = new Step(nodes.size() - 1, own);
    Arrays.setAll(copy.polynomials, u -> polynomials[u].clone());
    System.arraycopy(negative, 0, copy.negative, 0, negative.length);
    System.arraycopy(place.held, 0, own.held, 0, own.held.length);
    copy.start = start;
    copy.length = length;
    copy.blur = blur;
    copy.jumpsAtStart = jumpsAtStart;
    copy.jumpsAtEnd = jumpsAtEnd;
    return copy;
  }

  /** Finds the polynomial of an unknown, and gives the size of its highest terms. */
  double fit(int unknown) {
    negative[unknown] = false;
    for (double value : values[unknown]) {
      negative[unknown] |= value < 0;
    }
    return nodes.fit(values[unknown], polynomials[unknown]);
  }

  /** Sets the place to a node. */
  void standAtNode(int node) {
    place.time = timeAt(nodes.node(node));
    for (int u = 0; u < values.length; u++) {
      place.state[u] = values[u][node];
    }
  }

  /** Sets the place to a share of the step. What is negative at no node is not so between. */
  void standAt(double share) {
    place.time = timeAt(share);
    for (int u = 0; u < values.length; u++) {
      double value = Basis.valueOf(polynomials[u], share);
      place.state[u] = value < 0 && !negative[u] ? 0 : value;
    }
  }

  double timeAt(double share) {
    double margin = Math.min(blur, length / 2);
    double time = start + share * length;
    time = jumpsAtStart ? Math.max(time, start + (length > 0 ? margin : blur)) : time;
    return jumpsAtEnd ? Math.min(time, start + length - margin) : time;
  }
}
