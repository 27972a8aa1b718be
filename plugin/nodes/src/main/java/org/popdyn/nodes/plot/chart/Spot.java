package org.popdyn.nodes.plot.chart;

/** A point, or the way from one point to another. */
record Spot(double x, double y) {
  Spot plus(Spot way, double times) {
    return new Spot(x + times * way.x, y + times * way.y);
  }

  Spot minus(Spot other) {
    return plus(other, -1);
  }

  /** The point at a share of the way to another. */
  Spot towards(Spot other, double share) {
    return plus(other.minus(this), share);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  double distance(Spot other) {
    return minus(other).length();
  }

  double dot(Spot other) {
    return x * other.x + y * other.y;
  }

  Spot unit() {
    double length = length();
    return length == 0 ? this : new Spot(x / length, y / length);
  }

  /** This way turned a quarter clockwise on the page, where y runs down. */
  Spot right() {
    return new Spot(-y, x);
  }
}
