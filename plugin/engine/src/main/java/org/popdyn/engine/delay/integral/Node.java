package org.popdyn.engine.delay.integral;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/** A part of a term, and what a {@link Survey} has found of it. */
final class Node {
  /** How far an exponent may move within a span that is to show its peak. */
  private static final double EXPONENT_SWEEP = 12;

  private static final double UNDERFLOW = -700;
  private static final double OVERFLOW = 710;
  private static final double TANH_FLAT = 20;
  private static final double DIVISOR_RATIO = 20;

  /** In a span so narrow, the margins keep even a divisor that vanishes from coming near zero. */
  private static final double NARROW_MARGIN = 1e-6;

  private static final double NARROW_DIVISOR_RATIO = 2.5;

  /** A power up to this is hardly narrower than its base. */
  private static final double MILD_POWER = 4;

  final Term term;
  final Op op;
  final Bounds bounds = new Bounds();

  /** The arguments. One that the term does not have is this node. */
  Node a = this;

  Node b = this;
  Node c = this;

  /** The nodes whose shapes this one inherits. */
  Node[] sources = {};

  /** This node and all that it is computed from, in order; empty until they are needed. */
  final List<Node> parts = new ArrayList<>(0);

  /** The value at the point that was last evaluated. */
  double value;

  Shape shape = Shape.SMOOTH;

  /** Where in the span it is broken, as a share. */
  double cut;

  Node(Term term) {
    this.term = term;
    op = term.isFixed() ? Op.CONSTANT : term.op();
  }

  void setPoint(double point) {
    value = point;
    bounds.set(point);
  }

  boolean isZero() {
    return bounds.isPoint() && bounds.contains(0);
  }

  /** Takes on another node's shape, if that counts for more. */
  void inherit(Node source) {
    if (source.shape.compareTo(shape) > 0) {
      shape = source.shape;
      cut = source.cut;
    }
  }

  /**
   * The shape of a smooth operation. Its peaks and ramps lie where an argument passes through a
   * band of values, so a span that moves the argument only a little within that band hides none.
   */
  Shape sweep(double margin) {
    double ratio = margin > NARROW_MARGIN ? NARROW_DIVISOR_RATIO : DIVISOR_RATIO;
    double low = a.bounds.low();
    double high = a.bounds.high();
    return switch (op) {
      case SIN, COS -> high - low > Math.PI ? Shape.ROUGH : Shape.SMOOTH;
      case TANH -> within(low, high, -TANH_FLAT, TANH_FLAT);
      case EXP -> within(low, high, UNDERFLOW, OVERFLOW);
      case DIVIDE ->
          b.bounds.mostSize() > ratio * b.bounds.leastSize() ? Shape.SINGULAR : Shape.SMOOTH;
      case POWER -> power(ratio);
      default -> Shape.SMOOTH;
    };
  }

  private Shape power(double ratio) {
    if (b.bounds.low() < 0 && a.bounds.mostSize() > ratio * a.bounds.leastSize()) {
      return Shape.SINGULAR;
    }
    if (b.bounds.isPoint() && Math.abs(b.bounds.low()) <= MILD_POWER) {
      return Shape.SMOOTH;
    }
    return within(Math.log(bounds.leastSize()), Math.log(bounds.mostSize()), UNDERFLOW, OVERFLOW);
  }

  private static Shape within(double low, double high, double bottom, double top) {
    double sweep = Math.min(high, top) - Math.max(low, bottom);
    return sweep > EXPONENT_SWEEP ? Shape.ROUGH : Shape.SMOOTH;
  }
}
