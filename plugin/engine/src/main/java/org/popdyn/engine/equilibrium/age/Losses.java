package org.popdyn.engine.equilibrium.age;

import static org.popdyn.engine.equilibrium.age.Piece.NODES;

import java.util.Arrays;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.roots.Memory;

/**
 * What a total lacks today because the death rate was higher some while ago. The weight at a lag is
 * the integral over the age s of risk(s) worth(s + lag).
 *
 * <p>That has a kink at every difference of two edges, so it is never formed. Instead, risk and
 * worth are gathered on the nodes of even cells, on which exp(-z lag) is a polynomial.
 */
final class Losses implements Memory {
  /** The most that the radius times a cell's width may be, for 13 digits from 12 nodes. */
  private static final double WIDEST = 1.7;

  private final Shape risk;
  private final double[] sudden;
  private final Shape worth;
  private final double[] ages;
  private final double[] risks;
  private final double[] worths;

  /**
   * The losses of one total.
   *
   * @param risk the derivative of the death rate
   * @param sudden the risk that a moving edge puts at the start of each piece
   * @param worth the total's weight times the density
   */
  Losses(Shape risk, double[] sudden, Shape worth) {
    this.risk = risk;
    this.sudden = sudden.clone();
    this.worth = worth;
    ages = worth.markAges();
    risks = risk.markValues();
    worths = worth.markValues();
  }

  @Override
  public double reach() {
    return worth.end();
  }

  @Override
  public double bound(double re, double im) {
    double[] ahead = Shape.bounds(ages, worths, re, im);
    double sum = 0;
    for (int m = 0; m + 1 < ages.length; m++) {
      double gap = ages[m + 1] - ages[m];
      double exposed = gap * Math.max(Math.abs(risks[m]), Math.abs(risks[m + 1]));
      double within = Math.abs(worths[m]) * Math.min(gap, 2 / im);
      sum += Life.times(exposed, Math.max(Math.max(ahead[m], ahead[m + 1]), within));
      sum += m % Shape.MARKS == 0 ? Life.times(Math.abs(sudden[m / Shape.MARKS]), ahead[m]) : 0;
    }
    return sum;
  }

  @Override
  public void sample(double radius, Sink sink) {
    Cells cells = new Cells((int) Math.max(1, Math.ceil(radius * reach() / WIDEST)));
    for (int number = 0; number < worth.pieces().size(); number++) {
      cells.gather(number);
    }
    cells.pair();
    for (int cell = 0; cell < cells.count; cell++) {
      for (int i = 0; i < NODES; i++) {
        if (cells.lags[cell][i] != 0) {
          sink.add((cell + GaussRule.node(i)) * cells.width, cells.lags[cell][i]);
        }
      }
    }
  }

  /** Weights on the nodes of each cell. Ages and lags are in units of a cell's width. */
  private final class Cells {
    final int count;
    final double width;
    final double[][] exposed;
    final double[][] valued;
    final double[][] lags;

    private int cell;

    /** The risk in the present cell so far, on the nodes of the part of it that is done. */
    private double[] earlier = new double[NODES];

    private double done;

    Cells(int count) {
      this.count = count;
      width = reach() / count;
      exposed = new double[count][NODES];
      valued = new double[count][NODES];
      lags = new double[count][NODES];
    }

    void gather(int number) {
      Piece piece = worth.pieces().get(number);
      double start = piece.from / width;
      double end = Math.min(count, piece.to / width);
      double lump = sudden[number];
      for (double from = start; from < end; ) {
        if (from >= cell + 1) {
          cell++;
          earlier = new double[NODES];
          done = 0;
        }
        double to = Math.min(end, cell + 1);
        double first = (from - start) / (end - start);
        double last = (to - start) / (end - start);
        double[] own = risk.values(number, first, last);
        add(to - from, lump, own, worth.values(number, first, last));
        lump = 0;
        from = to;
      }
    }

    /** Takes the next part of the cell, and pairs its worth with all earlier risk in the cell. */
    private void add(double span, double lump, double[] ownRisk, double[] ownWorth) {
      double[] merged = new double[NODES];
      double whole = done + span;
      GaussRule.spread(done, lump, exposed[cell]);
      GaussRule.spread(done / whole, lump, merged);
      for (int i = 0; i < NODES; i++) {
        double node = GaussRule.node(i);
        double share = span * width * GaussRule.weight(i);
        double age = done + span * node;
        GaussRule.spread(age, share * ownRisk[i], exposed[cell]);
        GaussRule.spread(age / whole, share * ownRisk[i], merged);
        GaussRule.spread(done * node / whole, earlier[i], merged);
        double value = share * ownWorth[i];
        GaussRule.spread(age, value, valued[cell]);
        put(span * node, lump * value);
        for (int q = 0; q < NODES && value != 0; q++) {
          double inner = GaussRule.node(q);
          put(age - done * inner, earlier[q] * value);
          double before = span * width * node * GaussRule.weight(q);
          put(span * node * (1 - inner), before * Piece.interpolate(ownRisk, node * inner) * value);
        }
      }
      earlier = merged;
      done = whole;
    }

    /** Pairs the risk of each cell with the worth of all later ones. */
    void pair() {
      double[] sums = new double[NODES];
      for (int apart = 1; apart < count; apart++) {
        for (int q = 0; q < NODES; q++) {
          Arrays.fill(sums, 0);
          for (int first = 0; first + apart < count; first++) {
            double weight = exposed[first][q];
            double[] later = valued[first + apart];
            for (int i = 0; i < NODES && weight != 0; i++) {
              sums[i] += weight * later[i];
            }
          }
          for (int i = 0; i < NODES; i++) {
            put(apart + GaussRule.node(i) - GaussRule.node(q), sums[i]);
          }
        }
      }
    }

    private void put(double lag, double weight) {
      if (weight != 0) {
        int own = Math.min(count - 1, (int) lag);
        GaussRule.spread(lag - own, weight, lags[own]);
      }
    }
  }
}
