package org.popdyn.engine.orbit.delay;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The states through one period, as a polynomial in each piece of a mesh, and repeated before and
 * after. The states may jump between pieces. Pieces are counted on through the other periods.
 */
final class Profile {
  /** The share of the period within which two times are the same. */
  static final double BLUR = 1e-11;

  final double origin;
  final double period;

  /** The phases at which the pieces begin, from 0, and last 1. */
  final double[] mesh;

  /** For each piece, the values of one state after another at the points of {@link Element}. */
  final double[][] values;

  private final double[][] rates;

  /** The states at a phase, on the side of a jump where a second phase lies. */
  interface Source {
    double[] at(double phase, double side);
  }

  Profile(double origin, double period, double[] mesh, double[][] values) {
    this.origin = origin;
    this.period = period;
    this.mesh = mesh;
    this.values = values;
    rates = new double[values.length][0];
  }

  static Profile of(double origin, double period, double[] mesh, Source source) {
    double[][] values = new double[mesh.length - 1][];
    Arrays.setAll(values, piece -> sample(mesh[piece], mesh[piece + 1], source));
    return new Profile(origin, period, mesh, values);
  }

  /** A profile in equal pieces, of a smooth function of the phase. */
  static Profile even(double origin, double period, int pieces, DoubleFunction<double[]> states) {
    double[] mesh = new double[pieces + 1];
    Arrays.setAll(mesh, i -> (double) i / pieces);
    return of(origin, period, mesh, (phase, side) -> states.apply(phase));
  }

  /** The values of a piece between two phases. */
  static double[] sample(double from, double to, Source source) {
    double[] piece = {};
    double margin = Math.min(1e-8, (to - from) / 4);
    for (int point = 0; point < Element.POINTS; point++) {
      double phase = from + (to - from) * Element.place(point);
      double[] states = source.at(phase, Math.max(from + margin, Math.min(to - margin, phase)));
      piece = point == 0 ? new double[states.length * Element.POINTS] : piece;
      for (int state = 0; state < states.length; state++) {
        piece[state * Element.POINTS + point] = states[state];
      }
    }
    return piece;
  }

  Profile on(double[] otherMesh) {
    return of(origin, period, otherMesh, this::at);
  }

  /** With a joint moved, by no more than half a piece. The pieces beside it go on as they were. */
  Profile withJointMoved(int joint, double by) {
    double[] other = mesh.clone();
    other[joint] = Math.max(phase(joint - 1, 0.5), Math.min(phase(joint, 0.5), mesh[joint] + by));
    double[][] moved = values.clone();
    for (int piece = joint - 1; piece <= joint; piece++) {
      double middle = phase(piece, 0.5);
      moved[piece] = sample(other[piece], other[piece + 1], (phase, side) -> at(phase, middle));
    }
    return new Profile(origin, period, other, moved);
  }

  Profile from(double otherOrigin) {
    return new Profile(otherOrigin, period, mesh, values);
  }

  int pieces() {
    return values.length;
  }

  int states() {
    return values[0].length / Element.POINTS;
  }

  /** The same blur, but no less than the rounding of the times. */
  double blur() {
    return BLUR + 16 * Math.ulp(Math.abs(origin)) / period;
  }

  double time(double phase) {
    return origin + phase * period;
  }

  double phase(int piece, double place) {
    return mesh[piece] + (mesh[piece + 1] - mesh[piece]) * place;
  }

  double length(int piece) {
    int own = Math.floorMod(piece, pieces());
    return (mesh[own + 1] - mesh[own]) * period;
  }

  /** The phase at which a piece of any period begins. */
  double begin(int piece) {
    return Math.floorDiv(piece, pieces()) + mesh[Math.floorMod(piece, pieces())];
  }

  /** The piece that holds any phase. Very distant periods count as one. */
  int pieceAt(double phase) {
    double turn = Math.floor(phase);
    int found = Arrays.binarySearch(mesh, phase - turn);
    int own = Math.min(pieces() - 1, found >= 0 ? found : -found - 2);
    return own + pieces() * (int) Math.max(-1e5, Math.min(1e5, turn));
  }

  /** The place in a piece of a phase that lies in or near it, in any period. */
  double placeIn(int piece, double phase) {
    int own = Math.floorMod(piece, pieces());
    double offset = phase - mesh[own];
    double width = mesh[own + 1] - mesh[own];
    return (offset - Math.rint(offset - width / 2)) / width;
  }

  double value(int piece, int state, double[] basis) {
    return Element.sum(basis, values[Math.floorMod(piece, pieces())], state * Element.POINTS);
  }

  /** A state's rate of change where the Lagrange polynomials have these values. */
  double rate(int piece, int state, double[] basis) {
    return Element.sum(basis, rates(piece), state * Element.POINTS);
  }

  /** The rates of change at the points of a piece. The array is not a copy. */
  double[] rates(int piece) {
    int own = Math.floorMod(piece, pieces());
    if (rates[own].length == 0) {
      rates[own] = new double[values[own].length];
      Arrays.setAll(
          rates[own],
          row ->
              Element.slopeAt(row % Element.POINTS, values[own], row - row % Element.POINTS)
                  / length(own));
    }
    return rates[own];
  }

  double[] at(double phase, double side) {
    int piece = pieceAt(side);
    double[] basis = new double[Element.POINTS];
    Element.basis(placeIn(piece, phase), basis);
    double[] states = new double[states()];
    Arrays.setAll(states, state -> value(piece, state, basis));
    return states;
  }

  /** The lowest and highest value of a state at the points. */
  double[] range(int state) {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (double[] piece : values) {
      for (int i = state * Element.POINTS; i < (state + 1) * Element.POINTS; i++) {
        range[0] = Math.min(range[0], piece[i]);
        range[1] = Math.max(range[1], piece[i]);
      }
    }
    return range;
  }

  /** Whether the profile is one shorter orbit, so many times over. */
  boolean repeatsIn(int parts) {
    Scales scales = new Scales(this, false);
    double tolerance = 1e-6 * swing() + 1e-12;
    for (int piece = 0; piece < pieces(); piece++) {
      double phase = phase(piece, 0.43);
      double[] here = at(phase, phase);
      double[] later = at(phase + 1.0 / parts, phase + 1.0 / parts);
      for (int state = 0; state < here.length; state++) {
        double size = scales.of(piece, state * Element.POINTS);
        if (Math.abs(here[state] - later[state]) > tolerance * size) {
          return false;
        }
      }
    }
    return true;
  }

  /** The first of so many equal parts, as a whole period. */
  Profile firstOf(int parts) {
    double[] shorter =
        DoubleStream.concat(
                Arrays.stream(mesh).map(phase -> phase * parts).filter(phase -> phase < 1 - 1e-4),
                DoubleStream.of(1))
            .toArray();
    return of(origin, period / parts, shorter, (phase, side) -> at(phase / parts, side / parts));
  }

  /** The largest share of its size by which any state varies. */
  double swing() {
    double most = 0;
    for (int state = 0; state < states(); state++) {
      double[] range = range(state);
      most = Math.max(most, (range[1] - range[0]) / (Math.max(-range[0], range[1]) + 1e-300));
    }
    return most;
  }
}
