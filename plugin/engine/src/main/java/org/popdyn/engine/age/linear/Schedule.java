package org.popdyn.engine.age.linear;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.linear.Mesh.Piece;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.language.term.Term;

/**
 * Integrals of a weight over the survivors of a death rate, to some 12 digits. Each counts from its
 * own first age, so it keeps its digits at ages that next to nobody reaches. For one thread.
 */
public final class Schedule {
  private static final Basis BASIS = Mesh.BASIS;

  /** The most decay in a step, for which Gauss's rule still integrates the exponential exactly. */
  private static final double STEP_DECAY = 4;

  /** After so much decay within one piece, the rest of it adds nothing. */
  private static final double SPENT = 80;

  /** Beyond so much decay or growth, no number can hold the survivors. */
  private static final double OUT_OF_RANGE = 750;

  private static final double NEGLIGIBLE = 1e-15;

  private final Mesh mesh;
  private final Term death;
  private final Weight weight;
  private final Runnable pulse;
  private final double[] rates = new double[BASIS.size()];
  private final double[] weights = new double[BASIS.size()];
  private final double[] polynomial = new double[BASIS.size()];
  private final double[] decays = new double[BASIS.size() + 1];

  /** By the first age of an octave: the least death rate and the log of the largest weight. */
  private final Map<Double, double[]> octaves = new HashMap<>();

  private @Nullable String unbounded;

  /**
   * A schedule up to a last age, which may be infinite.
   *
   * @param death a term of the age and numbers
   * @param pulse is run often, so that the work can be cancelled
   */
  public Schedule(Term death, Weight weight, double lastAge, Runnable pulse) {
    mesh = new Mesh(death, weight, lastAge, pulse);
    this.death = death;
    this.weight = weight;
    this.pulse = pulse;
  }

  Mesh mesh() {
    return mesh;
  }

  /** The last age, or the age of a pole of the death rate if one has been met; else infinity. */
  public double end() {
    return mesh.end() < Mesh.HORIZON ? mesh.end() : Double.POSITIVE_INFINITY;
  }

  /** Why a stretch was NaN, as a clause. */
  public String fault() {
    String fault = unbounded == null ? mesh.fault() : unbounded;
    return fault == null ? "the rates differ too widely to be followed" : fault;
  }

  /** The stretch between two ages. Its decay is infinite if it reaches a pole of the death rate. */
  public Stretch between(double from, double to, double discount) {
    Stretch all = Stretch.EMPTY;
    for (double age = from; age < to; ) {
      Piece piece = mesh.at(age);
      if (piece == null) {
        return mesh.fault() != null
            ? Stretch.UNDEFINED
            : new Stretch(Double.POSITIVE_INFINITY, all.sum(), all.moment());
      }
      double next = Math.min(to, piece.to());
      all = join(all, piece, within(piece, age, next, discount), age - from);
      age = next;
    }
    return all;
  }

  /** The stretch from an age to the end of life. Its decay is that up to where the rest is lost. */
  public Stretch beyond(double from, double discount) {
    Stretch all = Stretch.EMPTY;
    Stretch before = all;
    for (double age = from; ; ) {
      Piece piece = mesh.at(age);
      if (piece == null) {
        return finished(all, before, age);
      }
      all = join(all, piece, within(piece, age, piece.to(), discount), age - from);
      age = piece.to();
      if (!Double.isFinite(all.sum()) || all.decay() > OUT_OF_RANGE) {
        return all;
      }
      if (age >= 1 && age == Math.scalb(1.0, Math.getExponent(age)) && age < mesh.end()) {
        before = all;
        if (restIsLost(all, from, age, discount)) {
          return all;
        }
      }
    }
  }

  private Stretch join(Stretch all, Piece piece, Stretch next, double later) {
    if (piece.unbounded() && Math.abs(all.carried(next.sum())) > 1e-11 * Math.abs(all.sum())) {
      unbounded = weight.name() + " grows without bound at age " + Numbers.brief(piece.from());
      return Stretch.UNDEFINED;
    }
    return all.then(next, later);
  }

  /** The result where the pieces stop, given that before the last octave. */
  private Stretch finished(Stretch all, Stretch before, double age) {
    if (mesh.fault() != null) {
      // A formula may well overflow at an age that nobody reaches.
      double scale = all.sum() == 0 ? 1 : Math.min(1, Math.abs(all.sum()));
      return all.carried(Math.max(1, age)) < 1e-18 * scale ? all : Stretch.UNDEFINED;
    }
    return age < Mesh.HORIZON
        ? all
        : new Stretch(
            all.decay(), settled(all.sum(), before.sum()), settled(all.moment(), before.moment()));
  }

  private static double settled(double value, double before) {
    return Math.abs(value - before) <= 1e-13 * Math.abs(value) ? value : Double.POSITIVE_INFINITY;
  }

  /** Bounds all that lies beyond an age by interval arithmetic, so no late window is missed. */
  private boolean restIsLost(Stretch all, double from, double age, double discount) {
    double decay = all.decay();
    double sum = 0;
    double moment = 0;
    for (double start = age; start < mesh.end(); start *= 2) {
      double[] bounds = octaves.computeIfAbsent(start, this::bounds);
      double width = Math.min(start, mesh.end() - start);
      double rate = bounds[0] + discount;
      if (bounds[1] > Double.NEGATIVE_INFINITY) {
        double most = width * Math.exp(bounds[1] - decay - Math.min(0, rate * width));
        sum += most;
        moment += most * (start + width - from);
      }
      if (!(sum <= NEGLIGIBLE * Math.abs(all.sum())
          && moment <= NEGLIGIBLE * Math.abs(all.moment()))) {
        return false;
      }
      decay += rate * width;
    }
    return true;
  }

  private double[] bounds(double start) {
    mesh.scan.cover(start, Math.min(2 * start, mesh.end()));
    double least = mesh.scan.of(death).low();
    double most = mesh.scan.of(weight.term()).mostSize();
    return new double[] {
      least > 0 ? least : 0, Math.log(most < Double.MAX_VALUE ? most : Double.MAX_VALUE)
    };
  }

  private Stretch within(Piece piece, double from, double to, double discount) {
    pulse.run();
    double width = to - from;
    if (piece.narrow()) {
      double sum = piece.weight() * width;
      return new Stretch((piece.death()[0] + discount) * width, sum, sum * width / 2);
    }
    double hazard = piece.hazard();
    if (from > piece.from() || to < piece.to()) {
      hazard = 0;
      for (int i = 0; i < BASIS.size(); i++) {
        hazard += width * BASIS.weight(i) * mesh.death(from + width * BASIS.node(i));
      }
    }
    Stretch steps = piece.weightless() ? Stretch.EMPTY : march(from, width, discount);
    return new Stretch(hazard + discount * width, steps.sum(), steps.moment());
  }

  /** Steps through a smooth piece. The steps count from its start, as they may be below an ulp. */
  private Stretch march(double from, double width, double discount) {
    Stretch all = Stretch.EMPTY;
    double spent = discount < 0 ? OUT_OF_RANGE : SPENT;
    double step = width;
    for (double done = 0; done < width && all.decay() < spent; ) {
      step = Math.min(step, width - done);
      for (int i = 0; i < rates.length; i++) {
        double[] values = mesh.read(from + (done + step * BASIS.node(i)));
        rates[i] = values[0] + discount;
        weights[i] = values[1];
      }
      double decay = Vectors.largest(rates) * step;
      if (decay > STEP_DECAY) {
        step *= Math.max(1e-3, Math.min(0.5, STEP_DECAY / decay));
        continue;
      }
      all = all.then(step(step), done);
      if (all.decay() < -OUT_OF_RANGE || Double.isNaN(decay)) {
        return all;
      }
      done = step == width - done ? width : done + step;
      step *= decay < STEP_DECAY / 2 ? 2 : 1;
    }
    return all;
  }

  private Stretch step(double width) {
    BASIS.fit(rates, polynomial);
    Basis.integrate(polynomial, width, decays);
    double sum = 0;
    double moment = 0;
    for (int i = 0; i < rates.length; i++) {
      double part = BASIS.weight(i) * weights[i] * Math.exp(-Basis.valueOf(decays, BASIS.node(i)));
      sum += part;
      moment += part * BASIS.node(i);
    }
    return new Stretch(Basis.valueOf(decays, 1), sum * width, moment * width * width);
  }
}
