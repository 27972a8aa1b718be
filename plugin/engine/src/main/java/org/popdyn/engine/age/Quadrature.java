package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * A population's moments at one node of a step. Its points are laid once, between the cells' edges
 * and the mesh's cuts, so that an iteration only puts in the latest births and pressures.
 */
final class Quadrature {
  /** A point's record: its mass, its place among the unborn or -1, and its tangled hazard. */
  private static final int MASS = 0;

  private static final int PLACE = 1;
  private static final int TANGLED = 2;

  /** Then come the moments' weights, and the weights of its path. */
  private static final int WEIGHTS = 3;

  private final Cohorts cohorts;
  private final Step step;
  private final int node;
  private final Basis rule;
  private final int stride;
  private final double[] weights;

  /** What those add whom neither the births nor the pressures touch. */
  private final double[] settled;

  /**
   * What those add who stay on a piece with constant exposures, and so all meet one hazard: the
   * number of the piece, and the moments.
   */
  private final List<double[]> batches = new ArrayList<>();

  private final double[] sums;
  private double[] points = new double[0];
  private int used;
  private double elapsed;
  private double[] smoothCuts = Cuts.NONE;

  Quadrature(Cohorts cohorts, int node) {
    this.cohorts = cohorts;
    this.node = node;
    step = cohorts.step;
    rule = Basis.gauss(cohorts.accuracy.degree());
    weights = new double[cohorts.vitals.moments.length];
    settled = new double[weights.length];
    sums = new double[weights.length];
    stride = WEIGHTS + weights.length + cohorts.hazard.pressures.length;
  }

  /**
   * Lays the points.
   *
   * @param afresh whether to look again at how smooth the tangled terms are
   */
  void lay(boolean afresh) {
    elapsed = step.nodes.node(node) * step.length;
    used = 0;
    Arrays.fill(settled, 0);
    batches.clear();
    Mesh mesh = cohorts.mesh;
    double[] cuts = elapsed == 0 ? mesh.cuts : Cuts.union(mesh.cuts, mesh.exposureCuts, elapsed);
    double top = Math.min(mesh.top, cohorts.oldest() + elapsed);
    if (cohorts.tangles.exist() && top > 0) {
      step.standAtNode(0);
      cuts = Cuts.union(cuts, cohorts.tangles.deathEdges(top), elapsed);
      step.standAtNode(node);
      if (afresh) {
        findSmoothCuts(top);
      }
      cuts = Cuts.union(Cuts.union(cuts, smoothCuts, 0), cohorts.tangles.edges(top), 0);
    }
    lay(cohorts.unborn, Math.max(0, cohorts.unborn.young + elapsed), elapsed, cuts);
    double from = 0;
    for (Bundles.Bundle bundle : cohorts.bundles.all) {
      layCells(from, bundle.young, cuts);
      lay(bundle);
      from = bundle.old;
    }
    layCells(from, mesh.top, cuts);
  }

  /**
   * The last node is laid first. What is smooth there, and was at the start, is taken to be so
   * between.
   */
  private void findSmoothCuts(double top) {
    boolean last = node == step.nodes.size() - 1;
    if (last || node == 0) {
      smoothCuts = cohorts.tangles.smoothCuts(cohorts.mesh, top);
      cohorts.rough = smoothCuts.length > 0 || (last && cohorts.rough);
      cohorts.smoothCuts = smoothCuts;
    } else {
      smoothCuts = cohorts.rough ? cohorts.tangles.smoothCuts(cohorts.mesh, top) : Cuts.NONE;
    }
  }

  /** Works out the moments, and puts them among the step's values. */
  void sum() {
    System.arraycopy(settled, 0, sums, 0, sums.length);
    for (int at = 0; at < used; at += stride) {
      double mass = survivors(at, hazardAt(at));
      for (int m = 0; m < sums.length && mass != 0; m++) {
        sums[m] += mass * points[at + WEIGHTS + m];
      }
    }
    for (double[] batch : batches) {
      double[] levels = cohorts.mesh.levels[(int) batch[sums.length]];
      double left = elapsed == 0 ? 1 : Math.exp(-cohorts.hazard.ofLevel(levels, elapsed));
      for (int m = 0; m < sums.length; m++) {
        sums[m] += left * batch[m];
      }
    }
    double survival = cohorts.hazard.sharedSurvival(elapsed);
    for (int m = 0; m < sums.length; m++) {
      step.values[cohorts.vitals.moments[m]][node] = sums[m] * survival;
    }
  }

  /**
   * The relative error of the count where the pressures make survival too steep for a piece, by the
   * rule's error for an exponential.
   */
  double steepness() {
    int size = rule.size();
    double error = 0;
    for (int at = 0; at < used; at += size * stride) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      double mass = 0;
      for (int point = at; point < at + size * stride; point += stride) {
        double hazard = hazardAt(point);
        least = Math.min(least, hazard);
        most = Math.max(most, hazard);
        mass += survivors(point, 0);
      }
      double spread = most - least;
      double missed = Math.min(1, Math.pow(Math.E * spread / (8 * size), 2 * size));
      error += mass * missed * Math.exp(-Math.max(0, least - spread / 16));
    }
    return error == 0 ? 0 : error / Math.max(sums[0], 1e-290);
  }

  private double hazardAt(int at) {
    return points[at + TANGLED] + cohorts.hazard.apply(points, at + WEIGHTS + weights.length);
  }

  private double survivors(int at, double hazard) {
    double mass = points[at + MASS];
    if (points[at + PLACE] >= 0) {
      mass *= Math.max(cohorts.least, Basis.valueOf(cohorts.births, points[at + PLACE]));
    }
    return hazard == 0 || mass == 0 ? mass : mass * Math.exp(-hazard);
  }

  /** Lays the cohorts that were between two ages at the start of the step. */
  private void layCells(double from, double to, double[] cuts) {
    List<Cell> cells = cohorts.cells;
    for (int i = Math.max(0, cohorts.placeOf(from));
        i < cells.size() && cells.get(i).young < to;
        i++) {
      Cell cell = cells.get(i);
      if (cell.bound() != 0) {
        lay(cell, Math.max(from, cell.young) + elapsed, Math.min(to, cell.old) + elapsed, cuts);
      }
    }
  }

  private void lay(Bundles.Bundle bundle) {
    int level = cohorts.levelPiece(bundle.young + elapsed, bundle.old + elapsed, elapsed);
    double[] together = level >= 0 ? batchOf(level) : settled;
    for (int i = 0; i < bundle.masses.length; i++) {
      readWeights(bundle.age(i) + elapsed);
      add(bundle.mass(i, elapsed, cohorts.mesh.baseline), together);
    }
  }

  private void lay(Cell cell, double youngest, double oldest, double[] cuts) {
    double end = Math.min(cohorts.mesh.top, oldest);
    double from = youngest;
    boolean unborn = cell.equals(cohorts.unborn);
    // So near the last age, a point would be rounded onto a pole there.
    double brink = cohorts.mesh.top - 64 * Math.ulp(cohorts.mesh.top);
    while (from < Math.min(end, brink)) {
      double to = Cuts.next(cuts, from, end, step.blur);
      boolean exposed = cohorts.exposes(from, to, elapsed);
      int level = exposed && !unborn ? cohorts.levelPiece(from, to, elapsed) : -1;
      double[] together = level >= 0 ? batchOf(level) : settled;
      for (int i = 0; i < rule.size(); i++) {
        double age = from + (to - from) * rule.node(i);
        double lead = age - elapsed - cell.young;
        double mass = (to - from) * rule.weight(i) * cell.stretch(elapsed);
        mass *= Math.exp(-cell.hazard(lead, age, cohorts.mesh.baseline));
        mass *= unborn ? 1 : Math.max(cohorts.least, cell.amount(lead));
        readWeights(age);
        if (unborn || (exposed && level < 0)) {
          addPoint(age, mass, unborn ? Math.max(0, lead / step.length) : -1, exposed);
        } else {
          add(mass, together);
        }
      }
      from = to;
    }
  }

  private void readWeights(double age) {
    if (!cohorts.vitals.tangledWeights.isEmpty()) {
      step.standAtNode(node);
    }
    step.place.read(cohorts.vitals.weightCode, age, weights);
  }

  private void add(double mass, double[] moments) {
    for (int m = 0; m < weights.length && mass != 0; m++) {
      moments[m] += mass * weights[m];
    }
  }

  private double[] batchOf(int piece) {
    if (batches.isEmpty() || batches.get(batches.size() - 1)[weights.length] != piece) {
      double[] batch = new double[weights.length + 1];
      batch[weights.length] = piece;
      batches.add(batch);
    }
    return batches.get(batches.size() - 1);
  }

  private void addPoint(double age, double mass, double place, boolean exposed) {
    if (used + stride > points.length) {
      points = Arrays.copyOf(points, 2 * (used + stride));
    }
    points[used + MASS] = mass;
    points[used + PLACE] = place;
    points[used + TANGLED] = cohorts.hazard.tangled(smoothCuts, age, elapsed);
    System.arraycopy(weights, 0, points, used + WEIGHTS, weights.length);
    cohorts.hazard.weigh(
        cohorts.mesh, age, exposed ? elapsed : 0, points, used + WEIGHTS + weights.length);
    used += stride;
  }
}
