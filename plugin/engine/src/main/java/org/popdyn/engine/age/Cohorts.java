package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Names;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.trajectory.Undefined;

/** One population in a run: its cells at the start of the step, from the youngest on. */
final class Cohorts {
  final Vitals vitals;
  final Step step;
  final Accuracy accuracy;
  final Tangles tangles;
  final Hazard hazard;
  final Bundles bundles = new Bundles(this);

  /** Without gaps, from age 0 to the oldest who count. */
  List<Cell> cells = new ArrayList<>();

  /**
   * Those whom the step adds, at ages below 0. Their polynomial is the births over the shared
   * survival up to then, so that this survival then applies to all cells alike.
   */
  final Cell unborn;

  /** That polynomial, which each iteration fits anew. */
  final double[] births;

  Mesh mesh;

  /** The lowest density: 0, unless the run is that of a disturbance, which has no such bound. */
  double least;

  /** The cuts that the tangled terms need at the end of the step. */
  double[] smoothCuts = Cuts.NONE;

  /** Whether they need any at either end. */
  boolean rough;

  /** The mesh is known to end here because the baseline is not finite beyond. */
  private boolean meshEnds;

  Cohorts(AgeSystem system, Vitals vitals, Step step, Accuracy accuracy) {
    this.vitals = vitals;
    this.step = step;
    this.accuracy = accuracy;
    tangles = new Tangles(system, vitals, step, accuracy);
    hazard = new Hazard(vitals, step, tangles);
    births = new double[step.nodes.size()];
    unborn = new Cell(0, 0, Double.NaN, births);
    mesh = meshTo(Double.isFinite(vitals.lastAge) ? vitals.lastAge : 1);
  }

  /** The age of the oldest. */
  double oldest() {
    return cells.isEmpty() ? 0 : Math.min(mesh.top, cells.get(cells.size() - 1).old);
  }

  /** Roughly the age that a share of the population was above at the start of the step. */
  double ageOfAllBut(double share) {
    double total = 0;
    for (Cell cell : cells) {
      total += roughCount(cell);
    }
    double left = share * total;
    for (int i = cells.size() - 1; i >= 0; i--) {
      Cell cell = cells.get(i);
      double count = roughCount(cell);
      if (count > left) {
        return cell.old - (cell.old - cell.young) * left / count;
      }
      left -= count;
    }
    return 0;
  }

  private double roughCount(Cell cell) {
    double lead = (cell.old - cell.young) / 2;
    return 2
        * lead
        * cell.amount(lead)
        * Math.exp(-cell.hazard(lead, cell.young + lead, mesh.baseline));
  }

  /** Extends the mesh to an age, or to the last. False if the baseline is undefined before. */
  boolean reach(double age) {
    double wanted = Math.min(age, vitals.lastAge);
    if (wanted > mesh.top && !meshEnds) {
      mesh = meshTo(2 * wanted);
    }
    return wanted <= mesh.top;
  }

  /** Whether the mesh ends only where the baseline has left nobody alive. */
  boolean diesOut() {
    return mesh.baseline.value(mesh.top) - mesh.baseline.value(mesh.top * 0.99) > Mesh.DEADLY;
  }

  /** Extends the mesh to an age, or refuses a baseline that is undefined before. */
  void reachOrRefuse(double age) {
    if (!reach(age) && !diesOut()) {
      throw new RunFailedException(
          "The death rate of "
              + Names.quote(vitals.name)
              + " is not a finite number "
              + RateWatch.where(mesh.top, step.start)
              + ". "
              + Undefined.ADVICE
              + " If nobody lives longer, make that the last age.");
    }
  }

  private Mesh meshTo(double age) {
    double top = Math.min(age, vitals.lastAge);
    Mesh made = new Mesh(vitals, step.place, top, accuracy);
    meshEnds = made.top < top;
    return made;
  }

  /** Whether the death rate of some between two ages has a part that depends on age and time. */
  boolean exposes(double from, double to, double elapsed) {
    return elapsed > 0 && (hazard.isTangled() || mesh.exposes(from - elapsed, to));
  }

  /** The piece with constant exposures on which those between two ages have stayed; else -1. */
  int levelPiece(double from, double to, double elapsed) {
    return hazard.isTangled() || from < elapsed - step.blur
        ? -1
        : mesh.levelPiece(from - elapsed, to, step.blur);
  }

  /** The density at an age after so much of the step. It may move the place. */
  double density(double age, double elapsed) {
    return density(age, elapsed, 0);
  }

  /** The same, on that side of a jump where the age lies if it is raised a little. */
  double density(double age, double elapsed, double raise) {
    int place = placeOf(age + raise - elapsed);
    Cell cell = place < 0 ? unborn : cells.get(place);
    if (age + raise > mesh.top || age + raise - elapsed >= cell.old) {
      return 0;
    }
    double lead = age - elapsed - cell.young;
    double met = cell.hazard(lead, age, mesh.baseline);
    met += exposes(age, age, elapsed) ? hazard.of(mesh, smoothCuts, age, elapsed) : 0;
    return Math.max(least, cell.amount(lead)) * Math.exp(-met) * hazard.sharedSurvival(elapsed);
  }

  /** How far rounding may move the density at an age, at the start of the step. */
  double rounding(double age) {
    int place = placeOf(age);
    if (place < 0 || age >= oldest()) {
      return 0;
    }
    Cell cell = cells.get(place);
    return cell.rounding() * Math.exp(-cell.hazard(age - cell.young, age, mesh.baseline));
  }

  /** The place of the last cell that starts at or below an age; -1 if none does. */
  int placeOf(double age) {
    int low = -1;
    int high = cells.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >> 1;
      if (cells.get(middle).young <= age) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
