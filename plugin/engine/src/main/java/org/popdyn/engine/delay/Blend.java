package org.popdyn.engine.delay;

import org.jspecify.annotations.Nullable;

/**
 * A weighted sum of the stages of a step, for all states at once. It has up to twelve terms, which
 * are written out six at a time: that is several times as fast as a loop over them.
 */
final class Blend {
  static final int TERMS = 6;

  private final int count;
  private final double wa;
  private final double wb;
  private final double wc;
  private final double wd;
  private final double we;
  private final double wf;
  private final double[] a;
  private final double[] b;
  private final double[] c;
  private final double[] d;
  private final double[] e;
  private final double[] f;
  private final @Nullable Blend rest;

  Blend(double[] weights, double[][] stages) {
    this(weights, stages, 0);
  }

  private Blend(double[] weights, double[][] stages, int first) {
    int[] used = new int[TERMS];
    int found = 0;
    int stage = first;
    for (; stage < weights.length && (found < TERMS || weights[stage] == 0); stage++) {
      if (weights[stage] != 0) {
        used[found++] = stage;
      }
    }
    count = found;
    wa = found > 0 ? weights[used[0]] : 0;
    wb = found > 1 ? weights[used[1]] : 0;
    wc = found > 2 ? weights[used[2]] : 0;
    wd = found > 3 ? weights[used[3]] : 0;
    we = found > 4 ? weights[used[4]] : 0;
    wf = found > 5 ? weights[used[5]] : 0;
    a = stages[used[0]];
    b = stages[used[1]];
    c = stages[used[2]];
    d = stages[used[3]];
    e = stages[used[4]];
    f = stages[used[5]];
    rest = stage < weights.length ? new Blend(weights, stages, stage) : null;
  }

  /** Writes the base plus the sum times a factor. */
  void add(double[] base, double factor, double[] into) {
    if (into.length == 1) {
      double sum = wa * a[0] + wb * b[0];
      sum += count > 2 ? wc * c[0] + wd * d[0] : 0;
      sum += count > 4 ? we * e[0] + wf * f[0] : 0;
      into[0] = base[0] + factor * (rest == null ? sum : sum + rest.own(0));
    } else if (count <= 2) {
      for (int i = 0; i < into.length; i++) {
        into[i] = base[i] + factor * (wa * a[i] + wb * b[i]);
      }
    } else if (count <= 4) {
      for (int i = 0; i < into.length; i++) {
        into[i] = base[i] + factor * (wa * a[i] + wb * b[i] + (wc * c[i] + wd * d[i]));
      }
    } else if (rest == null) {
      for (int i = 0; i < into.length; i++) {
        into[i] = base[i] + factor * own(i);
      }
    } else {
      for (int i = 0; i < into.length; i++) {
        into[i] = base[i] + factor * (own(i) + rest.own(i));
      }
    }
  }

  double sum(int i) {
    return rest == null ? own(i) : own(i) + rest.own(i);
  }

  private double own(int i) {
    return wa * a[i] + wb * b[i] + (wc * c[i] + wd * d[i]) + (we * e[i] + wf * f[i]);
  }
}
