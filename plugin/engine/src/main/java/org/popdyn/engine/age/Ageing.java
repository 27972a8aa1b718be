package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;

/** Carries a population's cells to the end of a step, and adds those who were born in it. */
final class Ageing {
  /** Those whom a step leaves at less than this share of their cell need no digits of their own. */
  private static final double FAINT = 1e-6;

  private final Cohorts cohorts;
  private final Mesh mesh;
  private final double elapsed;
  private final double blur;

  private final double survival;
  private final List<Cell> aged = new ArrayList<>();
  private final Casting casting;

  /** Where the death rate has an edge at the end of the step, and who was at one at its start. */
  private final double[] present;

  private final double[] past;

  private Ageing(Cohorts cohorts, double elapsed) {
    this.cohorts = cohorts;
    this.elapsed = elapsed;

    mesh = cohorts.mesh;
    Step step = cohorts.step;
    blur = step.blur;
    survival = cohorts.hazard.sharedSurvival(elapsed);
    casting = new Casting(cohorts.accuracy, aged, null);
    step.standAtNode(0);
    past = Cuts.union(Cuts.NONE, edges(), elapsed);
    step.standAt(elapsed / step.length);
    present = edges();
  }

  /**
   * The cells after so much of the step.
   *
   * @param order the lowest derivative of the rates that may have jumped at its start
   */
  static List<Cell> after(Cohorts cohorts, double elapsed, int order) {
    Ageing ageing = new Ageing(cohorts, elapsed);
    Cell unborn = cohorts.unborn;
    unborn.order = order;
    double[] cuts = Cuts.union(ageing.present, ageing.past, 0);
    ageing.recast(unborn, cuts);
    for (Cell cell : cohorts.cells) {
      ageing.carry(cell, cuts);
    }
    // The cohort that stood at an edge when a pressure jumped keeps a kink.
    for (Cell cell : ageing.aged) {
      if (Cuts.has(ageing.past, cell.old, ageing.blur)) {
        cell.order = Math.min(cell.order, order + 1);
      }
    }
    return ageing.aged;
  }

  private double[] edges() {
    double top = Math.min(mesh.top, cohorts.oldest() + elapsed);
    return Cuts.union(mesh.exposureBreaks, cohorts.tangles.deathEdges(top), 0);
  }

  private void carry(Cell cell, double[] cuts) {
    double young = cell.young + elapsed;
    double old = cell.old + elapsed;
    if (young >= mesh.top || old <= young) {
      return;
    }
    double left = survival;
    if (cell.bound() != 0 && cohorts.exposes(young, old, elapsed)) {
      int piece = cohorts.levelPiece(young, Math.min(old, mesh.top), elapsed);
      if (piece < 0) {
        recast(cell, cuts);
        return;
      }
      left *= Math.exp(-cohorts.hazard.ofLevel(mesh.levels[piece], elapsed));
    }
    cell.dwindle(left);
    cell.young = young;
    cell.old = old;
    aged.add(cell);
  }

  private void recast(Cell cell, double[] cuts) {
    double first = Math.max(0, cell.young + elapsed);
    double end = Math.min(mesh.top, cell.old + elapsed);
    boolean exposed = cohorts.exposes(first, end, elapsed);
    Casting.Amount amount =
        (age, rounded) -> {
          double own = cell.amount(age - elapsed - cell.young) + (rounded ? cell.rounding() : 0);
          double before = own * survival * cell.stretch(elapsed);
          return exposed && before != 0
              ? before * Math.exp(-cohorts.hazard.of(mesh, cohorts.smoothCuts, age, elapsed))
              : before;
        };
    double faint = FAINT * cell.bound() * survival;
    for (double from = first; from < end; ) {
      double to = exposed ? Cuts.next(cuts, from, end, blur) : end;

      Cell last =
          casting.cast(amount, new Casting.Range(from, to, cell, cell.young + elapsed, faint));
      if (to == end) {
        last.endAs(cell);
      }

      from = to;
    }
  }
}
