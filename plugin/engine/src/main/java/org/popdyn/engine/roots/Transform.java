package org.popdyn.engine.roots;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.demography.Complex;

/**
 * The Laplace transform of a memory. Its weights are moved to the Gauss nodes of equal panels, so
 * that one value costs a few exponentials and a sum by Horner's rule.
 */
final class Transform {
  /** A panel's width times the largest z. Interpolation of exp(-z lag) then errs by 3e-14. */
  private static final double TURN = 1.5;

  private static final int FEWEST_PANELS = 8;
  private static final int MOST_PANELS = 1 << 17;

  private final Memory memory;
  private final double reach;
  private final Runnable pulse;
  private int taken;

  /** The weights by panel and node, for each number of panels that has been needed. */
  private final TreeMap<Integer, double[][]> meshes = new TreeMap<>();

  Transform(Memory memory, Runnable pulse) {
    this.pulse = pulse;
    this.memory = memory;
    reach = memory.reach();
  }

  double reach() {
    return reach;
  }

  /** The largest modulus of z that can be served. */
  double limit() {
    return MOST_PANELS * TURN / reach;
  }

  private double[][] mesh(double radius) {
    int panels = FEWEST_PANELS;
    while (panels * TURN < radius * reach && panels < MOST_PANELS) {
      panels *= 2;
    }
    double[][] known = meshes.get(panels);
    if (known != null) {
      return known;
    }
    double[][] weights = new double[panels][GaussRule.SIZE];
    Memory.Sink sink =
        (lag, weight) -> {
          if (++taken % 4096 == 0) {
            pulse.run();
          }
          double place = lag / reach * weights.length;
          int panel = Math.max(0, Math.min(weights.length - 1, (int) place));
          GaussRule.spread(place - panel, weight, weights[panel]);
        };
    Map.Entry<Integer, double[][]> finer = meshes.higherEntry(panels);
    if (finer == null) {
      memory.sample(panels * TURN / reach, sink);
    } else {
      visit(finer.getValue(), sink);
    }
    meshes.put(panels, weights);
    return weights;
  }

  /** Gives the nodes that serve every z up to a modulus. */
  void nodes(double radius, Memory.Sink sink) {
    visit(mesh(radius), sink);
  }

  private void visit(double[][] weights, Memory.Sink sink) {
    for (int panel = 0; panel < weights.length; panel++) {
      for (int node = 0; node < GaussRule.SIZE; node++) {
        sink.add((panel + GaussRule.node(node)) * reach / weights.length, weights[panel][node]);
      }
    }
  }

  /** The transform, and its derivative in z. */
  Complex[] at(Complex z) {
    double[][] weights = mesh(z.modulus());
    double width = reach / weights.length;
    double[] cosines = new double[GaussRule.SIZE];
    double[] sines = new double[GaussRule.SIZE];
    for (int node = 0; node < GaussRule.SIZE; node++) {
      Complex fade = Block.fade(z, width * GaussRule.node(node));
      cosines[node] = fade.re();
      sines[node] = fade.im();
    }
    Complex step = Block.fade(z, width);
    Complex value = Complex.ZERO;
    Complex slope = Complex.ZERO;
    for (int panel = weights.length - 1; panel >= 0; panel--) {
      double[] own = weights[panel];
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int node = 0; node < GaussRule.SIZE; node++) {
        double moment = own[node] * (panel + GaussRule.node(node));
        a += own[node] * cosines[node];
        b += own[node] * sines[node];
        c += moment * cosines[node];
        d += moment * sines[node];
      }
      value = value.times(step).plus(new Complex(a, b));
      slope = slope.times(step).plus(new Complex(c, d));
    }
    return new Complex[] {value, slope.times(-width)};
  }

  /** About the integral of |K| exp(-re lag), and hardly less. */
  double mass(double re) {
    return Arrays.stream(masses(re)).sum();
  }

  /** The lag beyond which there is only this share of that integral. */
  double span(double re, double share) {
    double[] masses = masses(re);
    double rest = share * Arrays.stream(masses).sum();
    int panels = masses.length;
    while (panels > 1 && masses[panels - 1] <= rest) {
      rest -= masses[--panels];
    }
    return reach * panels / masses.length;
  }

  /** The finest mesh so far has the least cancellation within its panels. */
  private double[] masses(double re) {
    mesh(Math.abs(re));
    double[][] weights = meshes.lastEntry().getValue();
    double width = reach / weights.length;
    double[] fades = new double[GaussRule.SIZE];
    Arrays.setAll(fades, node -> Math.exp(-re * width * GaussRule.node(node)));
    double[] masses = new double[weights.length];
    for (int panel = 0; panel < masses.length; panel++) {
      for (int node = 0; node < GaussRule.SIZE; node++) {
        masses[panel] += Math.abs(weights[panel][node]) * fades[node];
      }
      masses[panel] *= masses[panel] == 0 ? 0 : Math.exp(-re * width * panel);
    }
    return masses;
  }

  /** A bound on the transform's modulus wherever z has at least these parts. */
  DoubleUnaryOperator bound(double re) {
    // A memory that changes sign within a panel has more mass than its nodes show.
    double mass = 1.25 * mass(re);
    return im -> im > 0 ? Math.min(mass, memory.bound(re, im)) : mass;
  }
}
