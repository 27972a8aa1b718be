package org.popdyn.engine.delay.integral;

/**
 * Finds where within a span the argument of a switch or of a reading passes a threshold, when its
 * bounds cannot rule that out. Bounds alone would never clear min(f, m) of equal f and m.
 */
final class Crossing {
  private static final int SAMPLES = 9;
  private static final int MOST_STEPS = 200;

  /** A difference of so many units in the last place of its two sides has no sign. */
  private static final double JUMP_ROUNDING = 4;

  /** A kink can be placed far less exactly at no cost. */
  private static final double KINK_ROUNDING = 1000;

  private final Survey survey;
  private final double[] levels = new double[SAMPLES];

  /** Above zero if the last search found the argument above the threshold throughout. */
  double side;

  Crossing(Survey survey) {
    this.survey = survey;
  }

  /** Sets the node's shape and cut. Its arguments are smooth. */
  void find(Node node, double threshold) {
    double first = survey.margin();
    double last = 1 - first;
    double stride = (last - first) / (SAMPLES - 1);
    levels[0] = level(node, threshold, first);
    double atLast = level(node, threshold, last);
    if (differ(levels[0], atLast)) {
      locate(node, threshold, first, levels[0], last, atLast);
      return;
    }
    int signed = 0;
    for (int i = 1; i < SAMPLES; i++) {
      levels[i] = i == SAMPLES - 1 ? atLast : level(node, threshold, first + i * stride);
      if (differ(levels[signed], levels[i])) {
        double from = first + signed * stride;
        locate(node, threshold, from, levels[signed], first + i * stride, levels[i]);
        return;
      }
      signed = levels[i] == 0 ? signed : i;
    }
    side = levels[signed];
    node.shape = mayDip(rounding(node, threshold)) ? Shape.ROUGH : Shape.SMOOTH;
  }

  /** Whether the level may turn between two samples, close enough to zero to pass it. */
  private boolean mayDip(double rounding) {
    double bend = 0;
    for (int i = 2; i < SAMPLES; i++) {
      bend = Math.max(bend, Math.abs(levels[i] - 2 * levels[i - 1] + levels[i - 2]));
    }
    for (int i = 1; i < SAMPLES && bend > 8 * rounding; i++) {
      double nearest = Math.min(Math.abs(levels[i]), Math.abs(levels[i - 1]));
      if (nearest < bend / 2 && Math.abs(levels[i] - levels[i - 1]) < 2 * bend) {
        return true;
      }
    }
    return false;
  }

  /** False position, which is done at once if the level is linear, with bisection as a guard. */
  private void locate(
      Node node, double threshold, double from, double atFrom, double to, double atTo) {
    double low = from;
    double high = to;
    double atLow = atFrom;
    double atHigh = atTo;
    node.shape = Shape.BROKEN;
    for (int step = 0; step < MOST_STEPS; step++) {
      double slope = (atHigh - atLow) / (high - low);
      double guess = low - atLow / slope;
      node.cut = step % 2 == 0 && guess >= low && guess <= high ? guess : (low + high) / 2;
      double level = level(node, threshold, node.cut);
      if (!(Math.abs(level / slope) > survey.margin() / 2) || high - low <= survey.margin()) {
        return;
      }
      if (differ(level, atLow)) {
        high = node.cut;
        atHigh = level;
      } else {
        low = node.cut;
        atLow = level;
      }
    }
  }

  private double level(Node node, double threshold, double share) {
    survey.evaluateArguments(node, share);
    double level = node.a.value - other(node, threshold);
    return Math.abs(level) <= rounding(node, threshold) ? 0 : level;
  }

  private static double other(Node node, double threshold) {
    return node.op.arity() == 1 ? threshold : threshold * node.b.value;
  }

  private static double rounding(Node node, double threshold) {
    double size = Math.min(Math.abs(node.a.value), Math.abs(other(node, threshold)));
    return (node.op.bends() ? KINK_ROUNDING : JUMP_ROUNDING) * Math.ulp(size);
  }

  private static boolean differ(double a, double b) {
    return (a < 0 && b > 0) || (a > 0 && b < 0);
  }
}
