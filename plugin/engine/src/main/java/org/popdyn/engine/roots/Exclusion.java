package org.popdyn.engine.roots;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.Halving;
import org.popdyn.engine.roots.Characteristic.Link;

/**
 * Bounds the part of the plane that holds a block's roots. The matrix is its diagonal times I - G,
 * and cannot be singular where a bound on the moduli of G has a spectral radius below 1.
 */
final class Exclusion {
  private static final int MOST_DOUBLINGS = 200;
  private static final int HALVINGS = 3;
  private static final double MARGIN = 1.15;

  private final Block block;

  /** Each variable's weight of its own present value. */
  private final double[] own;

  Exclusion(Block block) {
    this.block = block;
    own = new double[block.size];
    block.links.stream().filter(Exclusion::isOwn).forEach(link -> own[link.row()] += link.weight());
  }

  private static boolean isOwn(Link link) {
    return link.row() == link.column() && link.lag() == 0;
  }

  /** A height, above this least one, that no root right of a line reaches; infinite if unknown. */
  double height(double line, double least) {
    List<DoubleUnaryOperator> bounds = bounds(line);
    return first(least, im -> excludes(line, im, bounds));
  }

  /** Likewise a positive real part that no root reaches. */
  double edge(double least) {
    return first(least, re -> excludes(re, 0, bounds(re)));
  }

  private List<DoubleUnaryOperator> bounds(double re) {
    return block.tails.stream().map(tail -> tail.transform().bound(re)).toList();
  }

  private double first(double least, DoublePredicate excluded) {
    double high = least;
    for (int i = 0; !excluded.test(high); i++) {
      high *= 2;
      if (i == MOST_DOUBLINGS || high > block.limit()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double low = Math.max(least, high / 2);
    return MARGIN * Halving.of(low, high, low < high ? HALVINGS : 0, excluded).after();
  }

  /** Whether no root has at least these parts: so if diagonal less bound is an M-matrix. */
  private boolean excludes(double re, double im, List<DoubleUnaryOperator> bounds) {
    block.pulse.run();
    double[][] rows = new double[block.size][block.size];
    for (int i = 0; i < block.size; i++) {
      rows[i][i] =
          block.renewal[i] ? Math.abs(1 - own[i]) : Math.hypot(im, Math.max(0, re - own[i]));
    }
    for (Link link : block.links) {
      if (!isOwn(link)) {
        rows[link.row()][link.column()] -= Math.abs(link.weight()) * Math.exp(-re * link.lag());
      }
    }
    for (int k = 0; k < bounds.size(); k++) {
      Block.Tail tail = block.tails.get(k);
      rows[tail.row()][tail.column()] -= bounds.get(k).applyAsDouble(im);
    }
    for (int k = 0; k < rows.length; k++) {
      if (!(rows[k][k] > 0)) {
        return false;
      }
      for (int row = k + 1; row < rows.length; row++) {
        double multiple = rows[row][k] / rows[k][k];
        for (int column = k + 1; multiple != 0 && column < rows.length; column++) {
          rows[row][column] -= multiple * rows[k][column];
        }
      }
    }
    return true;
  }
}
