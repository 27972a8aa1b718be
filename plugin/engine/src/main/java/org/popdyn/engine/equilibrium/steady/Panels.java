package org.popdyn.engine.equilibrium.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Cover;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.FlipSearch;
import org.popdyn.engine.language.term.Interval;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;

/**
 * Divides an integral's range until Gauss's rule fits its integrand and the derivatives of that.
 * Interval arithmetic finds the jumps, and the peaks that lie between the nodes.
 */
final class Panels implements Cover {
  /** The highest terms of a fit this good leave the rule, of twice the degree, exact. */
  private static final double SMOOTH = 1e-8;

  /** Bounds this many times the values at the nodes may hide a peak. */
  private static final double HIDDEN = 50;

  private static final int MOST_PANELS = 4_000;

  /** Bounds can be loose for ever, so they may ask for no more panels than these. */
  private static final int MOST_SUSPECT = 400;

  /**
   * A stretch of the variable.
   *
   * @param sum the integral over it; NaN if that is undefined or not to be trusted
   * @param masses the integral of the size of the integrand, and of each of its derivatives
   * @param misfits what the rule may miss of each
   * @param peaks a bound on each mass
   * @param lags how far the lags run over it
   */
  @SuppressWarnings("ArrayRecordComponent") // Panels are never compared.
  record Panel(
      double from,
      double to,
      double sum,
      double[] masses,
      double[] misfits,
      double[] peaks,
      double lags) {}

  /** Where one of the switches flips. */
  record Flip(int test, double place) {}

  private final Frame frame;
  private final int variable;
  private final Sheet body;
  private final List<Term> switches;
  private final List<Term> sides;
  private final List<Term> parts = new ArrayList<>();
  private final int[] entries;
  private final int[] leaves;
  private final int[] running;
  private final Enclosure enclosure;
  private final List<Flip> flips = new ArrayList<>();

  /** The range of each delayed state and inner integral, as the last nodes showed it. */
  private final Map<Integer, Interval> seen = new HashMap<>();

  Panels(Frame frame, int variable, Sheet body, List<Term> switches) {
    this.frame = frame;
    this.variable = variable;
    this.body = body;
    this.switches = switches;
    sides = switches.stream().map(test -> Switches.side(test, frame.terms)).toList();
    Partials partials = body.partials(false);
    entries =
        IntStream.range(0, partials.end(0))
            .filter(entry -> partials.input(entry).op() != Op.VARIABLE)
            .toArray();
    parts.add(body.flat(0));
    Arrays.stream(entries).forEach(entry -> parts.add(partials.terms.get(entry)));
    leaves = body.leafSlots();
    running = body.runningArguments();
    enclosure =
        new Enclosure(
            Stream.of(parts, switches, sides).flatMap(List::stream).toList(),
            Evaluator.of(new double[0]));
  }

  /** Those of the last range. */
  List<Flip> flips() {
    return flips;
  }

  /** The panels of a range, in no order. Each is exact, or within a share of the whole. */
  List<Panel> of(double from, double to, double share) {
    flips.clear();
    if (!(from < to)) {
      return from == to ? List.of() : List.of(undefined(from, to));
    }
    List<Panel> mesh = new ArrayList<>();
    double begin = from;
    for (double end : breaks(from, to)) {
      mesh.add(panel(begin, end));
      begin = end;
    }
    for (int count = 0; count < mesh.size(); ) {
      count = mesh.size();
      double[] floors = floors(mesh, share);
      for (int i = 0; i < count; i++) {
        Panel panel = mesh.get(i);
        double middle = middle(panel.from, panel.to);
        if (isRough(panel, floors, count < MOST_SUSPECT)
            && middle > panel.from
            && middle < panel.to) {
          mesh.set(i, panel(panel.from, middle));
          mesh.add(panel(middle, panel.to));
        }
      }
      if (mesh.size() > MOST_PANELS) {
        return List.of(undefined(from, to));
      }
    }
    return mesh;
  }

  private Panel undefined(double from, double to) {
    double[] unknown = new double[parts.size()];
    Arrays.fill(unknown, Double.NaN);
    return new Panel(from, to, Double.NaN, unknown, unknown, unknown, 0);
  }

  private static double[] floors(List<Panel> mesh, double share) {
    double[] floors = new double[mesh.get(0).masses.length];
    for (Panel panel : mesh) {
      for (int k = 0; k < floors.length; k++) {
        floors[k] += share * panel.masses[k];
      }
    }
    return floors;
  }

  private static boolean isRough(Panel panel, double[] floors, boolean wary) {
    for (int k = 0; k < floors.length; k++) {
      double floor = Math.max(floors[k], 1e-290);
      if (panel.misfits[k] > Math.max(floor, SMOOTH * panel.masses[k])
          || (wary && panel.peaks[k] > Math.max(floor, HIDDEN * panel.masses[k]))) {
        return true;
      }
    }
    return false;
  }

  /** The panels in which the integrand or a derivative has more than a share of its mass. */
  static List<Panel> withoutFaint(List<Panel> mesh, double share) {
    if (mesh.isEmpty()) {
      return mesh;
    }
    double[] floors = floors(mesh, share);
    return mesh.stream()
        .filter(
            panel ->
                IntStream.range(0, floors.length).anyMatch(k -> !(panel.masses[k] <= floors[k])))
        .toList();
  }

  /** Whether what was left out fades away, rather than being 0 outside a window. */
  static boolean fadesOut(List<Panel> mesh, List<Panel> kept) {
    return mesh.stream().filter(panel -> Arrays.stream(panel.masses).sum() > 0).count()
        > kept.size();
  }

  /** A range without an end is written with a huge limit, and is halved in its magnitude. */
  private static double middle(double from, double to) {
    double near = Math.min(Math.abs(from), Math.abs(to)) + 1;
    double far = Math.abs(from) > Math.abs(to) ? from : to;
    return Math.abs(far) > 1e3 * near
        ? Math.copySign(Math.sqrt(near) * Math.sqrt(Math.abs(far)), far)
        : from + (to - from) / 2;
  }

  private SortedSet<Double> breaks(double from, double to) {
    SortedSet<Double> breaks = new TreeSet<>(List.of(to));
    if (!switches.isEmpty()) {
      panel(from, to);
    }
    for (int test = 0; test < switches.size(); test++) {
      FlipSearch search = new FlipSearch(switches.get(test), sides.get(test), this, Double.NaN, to);
      for (double at = search.after(from);
          at < to && breaks.size() <= MOST_PANELS;
          at = search.after(at)) {
        if (breaks.add(at) && switches.get(test).op().jumps()) {
          flips.add(new Flip(test, at));
        }
      }
    }
    return breaks;
  }

  private Panel panel(double from, double to) {
    double[][] values = new double[parts.size()][GaussRule.SIZE];
    double[] noise = new double[parts.size()];
    double[][] others = new double[leaves.length + running.length][GaussRule.SIZE];
    for (int node = 0; node < GaussRule.SIZE; node++) {
      frame.values[variable] = from + (to - from) * GaussRule.node(node);
      body.evaluate();
      for (int i = 0; i < others.length; i++) {
        others[i][node] =
            i < leaves.length ? frame.values[leaves[i]] : body.value(running[i - leaves.length]);
      }
      values[0][node] = body.value(0);
      // Rounding changes little along a panel, and its bounds are dear.
      boolean gauged = node % (GaussRule.SIZE - 1) == 0;
      noise[0] = gauged ? Math.max(noise[0], body.errors(1)[0]) : noise[0];
      Partials partials = body.differentiate(false, gauged);
      for (int k = 1; k < values.length; k++) {
        values[k][node] = partials.code.value(entries[k - 1]);
        noise[k] = gauged ? Math.max(noise[k], partials.code.error(entries[k - 1])) : noise[k];
      }
    }
    double lags = 0;
    for (int i = 0; i < others.length; i++) {
      Interval range = range(others[i]);
      if (i < leaves.length) {
        seen.put(leaves[i], range);
      } else {
        lags = Math.max(lags, (range.high() - range.low()) / (1 - 2 * GaussRule.node(0)));
      }
    }
    cover(from, to);
    return measured(from, to, values, noise, lags);
  }

  private static Interval range(double[] values) {
    double low = values[0];
    double high = low;
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return new Interval(low, high);
  }

  private Panel measured(double from, double to, double[][] values, double[] noise, double lags) {
    double width = to - from;
    double sum = 0;
    double[] masses = new double[values.length];
    double[] misfits = new double[values.length];
    double[] peaks = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      for (int node = 0; node < GaussRule.SIZE; node++) {
        masses[k] += width * GaussRule.weight(node) * Math.abs(values[k][node]);
        sum += k == 0 ? width * GaussRule.weight(node) * values[k][node] : 0;
      }
      misfits[k] = width * (GaussRule.roughness(values[k]) - 100 * noise[k]);
      // Where all cancels, the bounds say nothing.
      peaks[k] = masses[k] < 100 * noise[k] * width ? 0 : width * of(parts.get(k)).mostSize();
    }
    return new Panel(from, to, sum, masses, misfits, peaks, lags);
  }

  @Override
  public void cover(double from, double to) {
    for (Term input : enclosure.inputs()) {
      Interval range = seen.get(input.index());
      if (input.op() == Op.TIME) {
        enclosure.of(input).set(frame.time);
      } else if (input.index() == variable) {
        enclosure.of(input).set(from, to);
      } else if (range == null) {
        enclosure.of(input).set(frame.values[input.index()]);
      } else {
        enclosure.of(input).set(range.low(), range.high());
      }
    }
    enclosure.propagate();
  }

  @Override
  public Bounds of(Term term) {
    return enclosure.of(term);
  }
}
