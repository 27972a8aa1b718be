package org.popdyn.engine.age;

import java.util.Arrays;
import java.util.List;

/**
 * The times at which a jump or kink in a density passes an age where a rate or weight has one. The
 * totals are then less smooth, and so are the births, which carry it into the next generation.
 */
final class Crossings {
  /** Where more lie ahead than this, the faintest are left to the control of the error. */
  private static final int FEW = 3;

  /** Only edges up to this order are worth solving a step again for. */
  private static final int STRONG = 2;

  private final List<Cohorts> populations;
  private final int highest;
  private final boolean all;

  /** For each order, the first few different times that were found, and the earliest of all. */
  private final double[][] times;

  private final int[] counts;
  private final double[] chosen = new double[FEW + 1];
  private double earliest;
  private int meetingOrder = Cell.SMOOTH;

  Crossings(List<Cohorts> populations, Accuracy accuracy) {
    this.populations = populations;
    highest = accuracy.degree() + 1;
    all = accuracy.hasFixedStep();
    times = new double[highest + 1][FEW + 1];
    counts = new int[highest + 1];
  }

  /** The lowest derivative of the totals that a crossing makes jump right now. */
  int orderNow(double blur) {
    search(Cell.SMOOTH, -blur, blur, blur);
    int met = meetingOrder;
    meetingOrder = Cell.SMOOTH;
    for (int order = 0; order <= highest && order < met; order++) {
      if (counts[order] > 0) {
        return order;
      }
    }
    return met;
  }

  /**
   * When in a solved step a jump or kink first meets an edge that moves, which nothing could tell
   * before; else its length.
   *
   * @param order that of the edge which the births are making
   */
  double firstMeeting(Step step, int order) {
    double first = step.length;
    for (Cohorts cohorts : populations) {
      for (int i = -1; i < cohorts.cells.size() && cohorts.tangles.exist(); i++) {
        Cell cell = i < 0 ? cohorts.unborn : cohorts.cells.get(i);
        int own = i < 0 ? order : cell.order;
        double met = own > STRONG ? first : cohorts.tangles.firstMeeting(cell.old);
        if (met < first && cell.old + met < cohorts.mesh.top) {
          first = met;
          meetingOrder = own + 1;
        }
      }
    }
    return first;
  }

  /**
   * How long a step should be that could have some length.
   *
   * @param order that of the edge which the births are making now
   */
  double shorten(double length, int order, double blur) {
    search(order, blur, length - blur, blur);
    if (all) {
      return Math.min(length, earliest);
    }
    double first = length;
    int count = 0;
    for (int each = 0; each <= highest; each++) {
      double firstOfThese = first;
      for (int i = 0; i < counts[each]; i++) {
        count = add(chosen, count, times[each][i], blur);
        firstOfThese = Math.min(firstOfThese, times[each][i]);
      }
      if (count > FEW) {
        break;
      }
      first = firstOfThese;
    }
    return first;
  }

  private void search(int orderAtBirth, double from, double to, double blur) {
    Arrays.fill(counts, 0);
    earliest = Double.POSITIVE_INFINITY;
    for (Cohorts cohorts : populations) {
      search(cohorts.mesh, 0, orderAtBirth, from, to, blur);
      for (double age : cohorts.tangles.cohortEdges(cohorts.oldest())) {
        search(cohorts.mesh, age, 0, from, to, blur);
      }
      for (Cell cell : cohorts.cells) {
        search(cohorts.mesh, cell.old, cell.order, from, to, blur);
      }
    }
  }

  private void search(Mesh mesh, double age, int order, double from, double to, double blur) {
    if (order >= highest) {
      return;
    }
    double[] breaks = mesh.breaks;
    for (int i = Cuts.after(breaks, age + from); i < breaks.length && breaks[i] <= age + to; i++) {
      int caused = order + 1 + mesh.softness[i];
      if (caused <= highest) {
        counts[caused] = add(times[caused], counts[caused], breaks[i] - age, blur);
        earliest = Math.min(earliest, breaks[i] - age);
      }
    }
  }

  /** Adds a time to a list, unless it is there or the list is full, and gives the new count. */
  private static int add(double[] list, int count, double time, double blur) {
    for (int i = 0; i < count; i++) {
      if (Math.abs(list[i] - time) <= blur) {
        return count;
      }
    }
    if (count == list.length) {
      return count;
    }
    list[count] = time;
    return count + 1;
  }
}
