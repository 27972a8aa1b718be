package org.popdyn.engine.equilibrium.age;

import java.util.Arrays;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.piecewise.Fit;
import org.popdyn.engine.language.term.Interval;

/** Follows a newborn through its ages, in pieces as wide as 13 digits allow. */
final class March {
  /** The shares of a total that do not count: at an equilibrium, and for roots left of the axis. */
  static final double SHALLOW = 1e-17;

  static final double DEEP = 1e-30;

  /** The share of a curve that its highest terms may have. Gauss's rule errs by far less. */
  private static final double SMOOTH = 1e-10;

  /** The share of an integral by which a piece at a singularity may err. */
  private static final double NEGLIGIBLE = 1e-14;

  /**
   * A piece too narrow to halve that holds this share of an integral lies at a pole without one.
   */
  private static final double POLE = 1e-3;

  private static final double STEEPEST = 4;
  private static final double NOBODY = 700;
  private static final double FEW = 30;
  private static final double ABSURD = -100;
  private static final double OLDEST = 1e18;
  private static final double FOR_EVER = 1e300;
  private static final int MOST_PIECES = 10_000;

  private final Rates rates;
  private final double faintest;
  private final Life life;
  private final int curves;

  /** For each curve, the largest integral over a piece that was tried. */
  private final double[] scales;

  private final double[][] ends;
  private double age;
  private double hazard;
  private double width = Double.POSITIVE_INFINITY;
  private double[] speeds = {};
  private boolean over;

  private March(Rates rates, double faintest) {
    this.rates = rates;
    this.faintest = faintest;
    life = new Life(rates);
    curves = rates.curveCount();
    scales = new double[curves];
    ends = new double[curves][2];
  }

  /** The life under the rates as they are set. */
  static Life of(Rates rates, double faintest) {
    March march = new March(rates, faintest);
    if (!(rates.lastAge() > 0)) {
      march.fail("the last age is not above 0");
    }
    while (!march.over) {
      march.advance();
    }
    return march.life;
  }

  private void advance() {
    double last = rates.lastAge();
    boolean endless = last == Double.POSITIVE_INFINITY;
    if (endless && settles()) {
      return;
    }
    double limit = Math.min(last, Math.max(endless ? 1 : 1024, 2 * age));
    double stop = rates.edges.after(age, limit);
    if (Double.isNaN(stop) || life.pieces.size() >= MOST_PIECES) {
      fail("the rates change too often to be followed beyond age " + Numbers.brief(age));
      return;
    }
    Piece piece = widest(stop);
    if (over) {
      return;
    }
    take(piece);
    if (age == last) {
      close(age, new double[curves][Piece.NODES], rates.speeds(-1, age));
      return;
    }
    int edge = age == stop ? rates.edges.at(age) : -1;
    speeds = edge < 0 ? new double[0] : rates.speeds(edge, age);
    width = age == stop && stop < limit ? Double.POSITIVE_INFINITY : width;
    if (hazard < ABSURD || (age > OLDEST && !piece.faint)) {
      fail("too many live for ever, so that a total is infinite");
    } else if (hazard > NOBODY || age > OLDEST || (piece.faint && hazard > FEW && isSpent())) {
      over = true;
      Interval[] rest = rates.between(age, Math.min(last, FOR_EVER));
      for (int c = 0; c < curves; c++) {
        life.isCut |= isWeight(c) && most(rest[c]) != 0;
      }
      life.lateDeath = endless && isConstant(rest[0], 0) ? rest[0].low() : Double.NaN;
    }
  }

  private void fail(String clause) {
    life.fault = clause;
    over = true;
  }

  private void close(double to, double[][] values, double[] edgeSpeeds) {
    Piece close = new Piece(age, to, hazard, values);
    close.speeds = edgeSpeeds;
    life.close = close;
    over = true;
  }

  private boolean isWeight(int curve) {
    return curve % rates.count != 0;
  }

  private static double most(Interval range) {
    return Math.max(Math.abs(range.low()), Math.abs(range.high()));
  }

  private boolean isConstant(Interval range, double scale) {
    return Double.isFinite(most(range))
        && range.high() - range.low() <= NEGLIGIBLE * Math.max(most(range), scale);
  }

  /** Closes the life with a tail, if all curves are constant from here on. */
  private boolean settles() {
    Interval[] rest = rates.between(age + 4 * Edges.SAME * age + Double.MIN_NORMAL, FOR_EVER);
    for (int c = 0; c < curves; c++) {
      if (!isConstant(rest[c], life.sizes[c] * rest[0].low())) {
        return false;
      }
    }
    double[][] values = new double[curves][Piece.NODES];
    for (int c = 0; c < curves; c++) {
      Interval range = rest[c];
      life.isCut |= range.high() > range.low();
      Arrays.fill(values[c], Math.max(range.low(), Math.min(0, range.high())));
    }
    life.lateDeath = values[0][0];
    close(Double.POSITIVE_INFINITY, values, speeds);
    return true;
  }

  /** Whether no weight can make up for the deaths so far, at up to four times the age. */
  private boolean isSpent() {
    Interval[] ahead = rates.between(age, Math.min(rates.lastAge(), 4 * age));
    for (int c = 0; c < curves; c++) {
      if (isWeight(c) && !(Math.exp(-hazard) * most(ahead[c]) * age <= faintest * life.sizes[c])) {
        return false;
      }
    }
    return true;
  }

  /** The next piece, which ends at a stop at the latest. */
  private Piece widest(double stop) {
    double[][] values = new double[curves][Piece.NODES];
    width = Math.min(width, stop - age);
    while (true) {
      Piece piece = new Piece(age, age + 1.01 * width >= stop ? stop : age + width, hazard, values);
      double inset = Fit.inset(age, piece.to);
      sample(piece, inset);
      boolean narrow = width < Math.max(256 * Math.ulp(piece.to), 1e-200);
      double steepness = Vectors.largest(values[0]) * piece.width();
      boolean gentle = steepness <= STEEPEST;
      piece.faint = isFaint(piece, gentle);
      if (gentle) {
        piece.survive();
      }
      if (follows(piece, inset, gentle)
          && (gentle || piece.faint)
          && (narrow || !rates.hidesPeak(age + inset, piece.to - inset))) {
        if (!gentle) {
          piece.survive();
        }
        width *= piece.faint || 2 * steepness <= STEEPEST ? 2 : 1;
        return piece;
      }
      if (narrow || Double.isNaN(ends[0][0] + ends[curves - 1][0])) {
        takeNarrow(piece);
        return piece;
      }
      // A rate of 1e30 should not cost a hundred halvings.
      double least = Math.min(Math.abs(values[0][0]), Math.abs(values[0][Piece.NODES - 1]));
      int halvings = Math.max(1, Math.min(40, Math.getExponent(least * width / STEEPEST)));
      width = Math.max(Math.scalb(width, -halvings), 128 * Math.ulp(age));
    }
  }

  private void sample(Piece piece, double inset) {
    for (int i = 0; i < Piece.NODES; i++) {
      rates.read(age + piece.width() * GaussRule.node(i), piece.values, i);
    }
    rates.read(age + inset, ends, 0);
    rates.read(piece.to - inset, ends, 1);
  }

  private double largest(Piece piece, int curve) {
    return Math.max(Vectors.largest(piece.values[curve]), Vectors.largest(ends[curve]));
  }

  private boolean isFaint(Piece piece, boolean gentle) {
    double room = Math.exp(-hazard) * piece.width();
    for (int c = 0; c < curves; c++) {
      if (isWeight(c) && !(room * largest(piece, c) <= faintest * life.sizes[c])) {
        return false;
      }
    }
    return gentle || Arrays.stream(piece.values[0]).allMatch(rate -> rate >= 0);
  }

  /** Whether the polynomials follow the curves. */
  private boolean follows(Piece piece, double inset, boolean gentle) {
    boolean all = gentle || piece.faint;
    for (int c = 0; c < curves && (gentle || all); c++) {
      double[] values = piece.values[c];
      double size = Vectors.largest(values);
      if (size == 0 && Vectors.largest(ends[c]) == 0) {
        continue;
      }
      double own = isWeight(c) ? piece.mass(c) : Math.abs(piece.integral(c));
      scales[c] = gentle && own > scales[c] && Double.isFinite(own) ? own : scales[c];
      double rise = Math.abs(values[Piece.NODES - 1] - values[0]);
      double noise = 64 * rise * Math.ulp(piece.to) / piece.width();
      double room = piece.width() * (isWeight(c) ? Math.exp(-hazard) : 1);
      // Far from birth a small share of a total may still decide a root left of the axis.
      double scale = c == 0 ? 1 : scales[c] * (isWeight(c) ? Math.exp(-Math.max(0, hazard)) : 1);
      double error = misfit(piece, c, inset);
      all &=
          Double.isFinite(error)
              && (error <= SMOOTH * size + noise
                  || error * room <= NEGLIGIBLE * scale
                  || (piece.faint && isWeight(c)));
    }
    return all;
  }

  private double misfit(Piece piece, int curve, double inset) {
    double place = inset / piece.width();
    return GaussRule.roughness(piece.values[curve])
        + Math.abs(piece.valueAt(curve, place) - ends[curve][0])
        + Math.abs(piece.valueAt(curve, 1 - place) - ends[curve][1]);
  }

  /** Judges a piece at a singularity, or at the first age at which a rate is undefined. */
  private void takeNarrow(Piece piece) {
    if (piece.integral(0) > POLE && !Double.isNaN(ends[0][0] + ends[curves - 1][0])) {
      over = true;
      return;
    }
    piece.survive();
    double blurred = GaussRule.roughness(piece.values[0]) * piece.width();
    for (int c = 0; c < curves; c++) {
      double error = GaussRule.roughness(piece.values[c]) * piece.width() * Math.exp(-hazard);
      life.errors[c] += isWeight(c) ? error + blurred * scales[c] : error;
      if (!Double.isFinite(error) || Double.isNaN(ends[c][0])) {
        fail("a rate, or its slope, is not a finite number at age " + Numbers.brief(age));
      } else if (isWeight(c) && error > POLE * Math.max(scales[c], life.sizes[c])) {
        fail("a weight, or its slope, has no finite total at age " + Numbers.brief(age));
      }
    }
    width *= 2;
  }

  private void take(Piece piece) {
    piece.speeds = speeds;
    life.pieces.add(piece);
    for (int c = 1; c < curves; c++) {
      life.sums[c] += GaussRule.dot(piece.alive, piece.values[c]);
      life.sizes[c] += piece.mass(c);
      life.isCut |= piece.faint && isWeight(c) && Vectors.largest(piece.values[c]) > 0;
    }
    hazard += piece.integral(0);
    age = piece.to;
  }
}
