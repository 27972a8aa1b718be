package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * Joins neighbouring cells that one polynomial can follow. Their number then depends on how the
 * density looks, not on how many steps made it, and a kink that has faded is forgotten.
 */
final class Merging {

  private static final double SLIVER = 1e-6;

  private final Basis basis;
  private final double allowed;
  private final double[] values;

  Merging(Accuracy accuracy) {
    basis = Basis.gauss(accuracy.degree() + 1);
    allowed = accuracy.tolerance();
    values = new double[basis.size()];
  }

  List<Cell> join(List<Cell> cells) {
    List<Cell> joined = new ArrayList<>(cells.size());
    for (Cell older : cells) {
      int last = joined.size() - 1;
      Cell younger = last < 0 ? null : joined.get(last);
      // An edge that has lasted is tried ever more seldom.
      Cell both =
          younger != null && Integer.bitCount(++younger.steps) == 1 ? join(younger, older) : null;
      if (younger == null || both == null) {
        joined.add(older);
        continue;
      }
      both.endAs(older);
      // A kink beside a sliver passes to the sliver's other edge.
      if (isSliver(older, both)) {
        both.order = Math.min(both.order, younger.order);
      } else if (isSliver(younger, both) && last > 0) {
        joined.get(last - 1).order = Math.min(joined.get(last - 1).order, younger.order);
      }
      joined.set(last, both);
    }
    return joined;
  }

  private static boolean isSliver(Cell part, Cell whole) {
    return part.old - part.young < SLIVER * (whole.old - whole.young);
  }

  private @Nullable Cell join(Cell younger, Cell older) {
    double level = Math.min(younger.bound(), older.bound());
    if (younger.bound() == 0 && older.bound() == 0) {
      return new Cell(younger.young, older.old, Double.NaN, new double[values.length]);
    }
    if (younger.pinned || level == 0 || younger.isFounder() != older.isFounder()) {
      return null;
    }
    for (int i = 0; i < values.length; i++) {
      double age = younger.young + (older.old - younger.young) * basis.node(i);
      Cell part = age < younger.old ? younger : older;
      values[i] = part.amount(age - part.young);
    }
    double[] polynomial = new double[values.length];
    basis.fit(values, polynomial);
    Cell both = new Cell(younger.young, older.old, younger.entry, polynomial);
    double error = Math.max(misfit(both, younger), misfit(both, older)) / level;
    both.spent = Math.max(younger.spent, older.spent);
    both.debt = Math.max(younger.debt, older.debt) + Math.max(0, error - 1e-15);
    return both.debt <= allowed ? both : null;
  }

  private double misfit(Cell whole, Cell part) {
    double misfit = 0;
    for (int i = 0; i <= values.length; i++) {
      double lead = (part.old - part.young) * i / values.length;
      double difference = whole.amount(part.young - whole.young + lead) - part.amount(lead);
      misfit = Math.max(misfit, Math.abs(difference));
    }
    return misfit;
  }
}
