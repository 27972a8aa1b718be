package org.popdyn.engine.age.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Fit;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.term.Term;

/**
 * The ages in pieces, on each of which a death rate and a weight are polynomials to 13 digits. The
 * pieces are made as they are asked for, an octave of ages at a time. For one thread.
 */
final class Mesh {
  static final Basis BASIS = Basis.gauss(12);

  /** Where ages without an end are given up. The square is still a number. */
  static final double HORIZON = 0x1p300;

  private static final int MOST_PIECES = 50_000;
  private static final double TOLERANCE = 1e-13;

  /** An error in a piece's integral that does not count, so that rounding noise is not chased. */
  private static final double NEGLIGIBLE = 1e-15;

  /** A rate this little below 0 is 0 but for rounding. */
  private static final double ROUNDING = 1e-14;

  private static final double HUGE = 1e150;

  /** The first piece is no narrower, so that a pole at birth that has an integral is not huge. */
  private static final double FIRST_AGE = 1e-100;

  /** A rate that grows as the distance to this power, or faster, has no integral. */
  private static final double POLE = 0.999;

  /**
   * A piece.
   *
   * @param death the death rate as a polynomial of {@link Basis}
   * @param hazard its integral
   * @param weight the mean weight
   * @param narrow whether the piece is too narrow to halve, so that only the means count
   * @param unbounded whether the weight has no integral here
   */
  @SuppressWarnings("ArrayRecordComponent") // Pieces are never compared, and stay in this package.
  record Piece(
      double from,
      double to,
      double[] death,
      double hazard,
      double weight,
      boolean weightless,
      boolean narrow,
      boolean unbounded) {}

  final Scan scan;
  private final Place place = new Place(new double[0], 0, 0, 0);
  private final Formula formula;
  private final double[] results = new double[2];
  private final Fit deathFit = new Fit(BASIS);
  private final Fit weightFit = new Fit(BASIS);
  private final Weight weight;
  private final Runnable pulse;
  private final double weightScale;
  private final List<Piece> pieces = new ArrayList<>();

  private double reached;
  private double end;
  private boolean lethal;
  private @Nullable String fault;

  Mesh(Term death, Weight weight, double lastAge, Runnable pulse) {
    this.weight = weight;
    this.pulse = pulse;
    List<Term> roots = List.of(death, weight.term());
    formula = new Kernel(roots).bind(new double[0]);
    scan = Scan.overAge(roots, place);
    end = Math.min(lastAge, HORIZON);
    double largest = 0;
    double youngest = Math.max(Double.MIN_NORMAL, Math.min(end, 1) / 256);
    for (double age = Math.min(end, 256) * 0.99; age > youngest; age /= 1.1) {
      double size = Math.abs(weight(age));
      largest = size > largest ? size : largest;
    }
    weightScale = Math.min(1, largest);
  }

  /** The death rate and the weight at an age. The array is valid until the next call. */
  double[] read(double age) {
    place.read(formula, age, results);
    for (int i = 0; i < (weight.signed() ? 1 : 2); i++) {
      results[i] = results[i] < 0 && results[i] > -ROUNDING ? 0 : results[i];
    }
    return results;
  }

  double death(double age) {
    return read(age)[0];
  }

  double weight(double age) {
    return read(age)[1];
  }

  /** The last age, or the age of a pole of the death rate if one has been met. */
  double end() {
    return end;
  }

  /** Whether the pieces end at a pole of the death rate, which nobody reaches. */
  boolean isLethal() {
    return lethal;
  }

  /** Why the pieces stop short of the end, as a clause; null if they have not. */
  @Nullable String fault() {
    return fault;
  }

  /** The piece that holds an age or starts at it; null if the pieces stop before. */
  @Nullable Piece at(double age) {
    while (age >= reached && reached < end && fault == null) {
      extend();
    }
    int low = 0;
    int high = pieces.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).to() <= age) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < pieces.size() ? pieces.get(low) : null;
  }

  private void extend() {
    double to = Math.min(end, Math.max(1, 2 * reached));
    try {
      for (double cut : scan.searches().between(reached, to)) {
        if (Math.min(cut - reached, to - cut) > 4 * Math.ulp(cut)) {
          Bisection.divide(reached, cut, this::takes);
        }
      }
      Bisection.divide(reached, to, this::takes);
    } catch (BadInputException | RunFailedException tooMany) {
      giveUp();
    }
  }

  private void giveUp() {
    fault = "the rates change too often to be followed beyond age " + Numbers.brief(reached);
  }

  private boolean takes(double from, double to, boolean narrowest) {
    pulse.run();
    boolean must = narrowest || (from == 0 && to < FIRST_AGE);
    if (pieces.size() >= MOST_PIECES && fault == null) {
      giveUp();
    }
    if (fault != null || reached >= end) {
      return true;
    }
    deathFit.of(age -> sound(death(age), false), from, to);
    weightFit.of(age -> sound(weight(age), weight.signed()), from, to);
    double inset = Fit.inset(from, to);
    if (!Double.isInfinite(death(to))
        && follows(deathFit, 1 / (to - from))
        && follows(weightFit, weightScale / (to - from))
        && (must || Double.isNaN(scan.hiddenPeak(from + inset, to - inset, BASIS)))) {
      double[] death = deathFit.polynomial();
      double hazard = deathFit.mean() * (to - from);
      add(new Piece(from, to, death, hazard, weightFit.mean(), isWeightless(), false, false));
      return true;
    }
    if (must) {
      takeNarrow(from, to);
    }
    return must;
  }

  private boolean isWeightless() {
    return weightFit.size() == 0;
  }

  private static double sound(double value, boolean signed) {
    return (signed || value >= 0) && Math.abs(value) < HUGE ? value : Double.NaN;
  }

  private static boolean follows(Fit fit, double scale) {
    return fit.error() <= TOLERANCE * fit.size() + NEGLIGIBLE * scale + 1e-300;
  }

  private void add(Piece piece) {
    pieces.add(piece);
    reached = piece.to();
  }

  /** A piece at a singularity, or at the first age at which a rate is unusable. */
  private void takeNarrow(double from, double to) {
    double probe = to - Fit.inset(from, to);
    if (power(this::death, from, to) >= POLE || death(probe) >= HUGE) {
      lethal = from > 0;
      end = lethal ? from : end;
      fault = lethal ? null : "the death rate is so high at age 0 that no newborn survives";
      return;
    }
    double death = mean(this::death, deathFit, from, to);
    double mean = mean(this::weight, weightFit, from, to);
    if (Double.isNaN(death) || Double.isNaN(mean)) {
      DoubleUnaryOperator rate = Double.isNaN(death) ? this::death : this::weight;
      boolean negative = rate.applyAsDouble(probe) < 0 || rate.applyAsDouble(to + 1e-9 * to) < 0;
      fault =
          (Double.isNaN(death) ? "the death rate" : weight.name())
              + (negative ? " is negative from age " : " is not a finite number at age ")
              + Numbers.brief(from < 1e-12 ? 0 : from);
      return;
    }
    boolean unbounded = power(this::weight, from, to) >= POLE;
    double hazard = death * (to - from);
    add(new Piece(from, to, new double[] {death}, hazard, mean, mean == 0, true, unbounded));
  }

  /** The power of the distance by which a function grows towards a narrow piece. */
  private double power(DoubleUnaryOperator function, double from, double to) {
    double near = Math.max(1e-7 * to, to - from);
    double left = from > 0 ? power(function, to, -near, 16) : Double.NaN;
    double right = to + 16 * near < end ? power(function, from, near, 16) : Double.NaN;
    return Math.max(Double.isFinite(left) ? left : 0, Double.isFinite(right) ? right : 0);
  }

  private static double power(DoubleUnaryOperator function, double at, double near, int times) {
    return Math.log(function.applyAsDouble(at + near) / function.applyAsDouble(at + times * near))
        / Math.log(times);
  }

  /** The mean over a narrow piece, by the power law if the function grows towards one end. */
  private double mean(DoubleUnaryOperator function, Fit fit, double from, double to) {
    double growth = power(function, from, to);
    if (growth < 0.01 || growth >= POLE || Double.isNaN(fit.mean())) {
      return fit.mean();
    }
    double width = to - from;
    boolean falls =
        Math.abs(function.applyAsDouble(from + width / 4))
            > Math.abs(function.applyAsDouble(to - width / 4));
    double power = falls ? power(function, from, width, 2) : power(function, to, -width, 2);
    return Math.abs(power - growth) < 0.1 && power < POLE
        ? function.applyAsDouble(falls ? to : from) / (1 - power)
        : fit.mean();
  }
}
