package org.popdyn.engine.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.popdyn.engine.Vectors;

/**
 * Follows, over all sizes of a population, the structure in which every unknown grows at one rate.
 * That rate is 0 at each equilibrium, so the scan shows an Allee threshold as well as a capacity.
 */
final class SizeScan implements Descent.Chart {
  private static final double DECADE = Math.log(10);
  private static final int MOST_FAILURES = 4;
  private static final int FIRST_STEPS = 150;
  private static final int LATER_STEPS = 12;
  private static final int HALVINGS = 44;
  private static final int PIECES = 16;

  /** The structure and its rate at a level: the logarithm of the mean size, in units. */
  @SuppressWarnings("ArrayRecordComponent") // Stations are never compared.
  private record Station(double level, double[] u, double rate) {}

  private final Face face;
  private final int size;
  private final Consumer<double[]> solutions;
  private final Consumer<double[]> jumps;
  private double level;

  /** The size of the rates near the present station, which is the unit of the last coordinate. */
  private double pace = 1;

  /** Both takers get coordinates: of an equilibrium, or of a place where the rate jumps over 0. */
  SizeScan(Face face, Consumer<double[]> solutions, Consumer<double[]> jumps) {
    this.face = face;
    this.solutions = solutions;
    this.jumps = jumps;
    size = face.size();
  }

  /** Scans so many decades on each side of the units, with so many stations in each. */
  void run(int decades, int perDecade) {
    int half = decades * perDecade;
    double step = DECADE / perDecade;
    List<Station> stations = walk(-half * step, step, 2 * half);
    if (stations.size() < half) {
      // Several species grow at one rate only where they are many enough to affect each other.
      search(stations);
      stations = walk(0, -step, half);
      Collections.reverse(stations);
      stations.addAll(walk(step, step, half));
    }
    search(stations);
  }

  private List<Station> walk(double from, double step, int count) {
    List<Station> stations = new ArrayList<>();
    int patience = size == 1 ? count : MOST_FAILURES;
    for (int i = 0, failures = 0; i <= count && failures < patience; i++) {
      Optional<Station> next =
          stations.isEmpty()
              ? station(from + i * step, new Station(0, new double[size], 0), FIRST_STEPS)
              : station(from + i * step, stations.get(stations.size() - 1), LATER_STEPS);
      next.ifPresent(stations::add);
      failures =
          next.isPresent() ? 0 : failures + (stations.isEmpty() && size > 1 ? MOST_FAILURES : 1);
    }
    return stations;
  }

  private Optional<Station> station(double at, Station near, int steps) {
    face.pulse().run();
    level = at;
    double[] start = Arrays.copyOf(near.u, size + 1);
    Arrays.setAll(start, k -> k < size ? start[k] + at - near.level : 0);
    double[] rates = face.residual(start);
    if (size == 1) {
      return Optional.of(new Station(at, Arrays.copyOf(start, 1), rates[0]))
          .filter(station -> Double.isFinite(station.rate));
    }
    pace =
        Vectors.largest(rates)
            + Arrays.stream(face.jacobian(start)).mapToDouble(Vectors::largest).sum() / size
            + Double.MIN_NORMAL;
    start[size] = rates[0] / pace;
    return Descent.solve(this, start, steps, face.pulse())
        .map(u -> Arrays.copyOf(u, size))
        .map(u -> new Station(at, u, face.residual(u)[0]))
        .filter(station -> Double.isFinite(station.rate));
  }

  private void search(List<Station> stations) {
    for (int i = 1; i < stations.size(); i++) {
      Station before = stations.get(i - 1);
      Station here = stations.get(i);
      if (before.rate > 0 != here.rate > 0) {
        between(before, here);
      } else if (i + 1 < stations.size() && isDip(before, here, stations.get(i + 1))) {
        // Two equilibria may lie between two stations.
        Stream.of(before, stations.get(i + 1))
            .forEach(side -> face.solve(side.u, List.of()).ifPresent(solutions));
      }
    }
  }

  private static boolean isDip(Station before, Station here, Station after) {
    double depth = Math.abs(here.rate);
    return depth * (1 + 1e-6) < Math.min(Math.abs(before.rate), Math.abs(after.rate));
  }

  private void between(Station first, Station second) {
    Optional<double[]> found =
        face.solve((Math.abs(first.rate) < Math.abs(second.rate) ? first : second).u, List.of());
    found.ifPresent(solutions);
    if (found
        .map(this::levelOf)
        .filter(at -> at > first.level - 1e-9 && at < second.level + 1e-9)
        .isPresent()) {
      return;
    }
    Station low = first;
    Station high = second;
    for (int i = 0; i < HALVINGS; i++) {
      Optional<Station> middle = station((low.level + high.level) / 2, low, LATER_STEPS);
      if (middle.isEmpty()) {
        break;
      }
      if (middle.get().rate > 0 == first.rate > 0) {
        low = middle.get();
      } else {
        high = middle.get();
      }
    }
    double place = low.level;
    double gap = Math.abs(high.rate - low.rate);
    double whole = Math.abs(second.rate - first.rate);
    found = face.solve(low.u, List.of());
    found.ifPresent(solutions);
    // At a pole the gap grows, and at a root it closes.
    if (found.map(this::levelOf).filter(at -> Math.abs(at - place) < 1e-6).isEmpty()
        && gap > 1e-6 * whole
        && gap < 1e3 * whole
        && ratesJump(low.u, high.u, gap)) {
      jumps.accept(low.u);
    }
  }

  /** The scan itself may leap between two structures of one size, where the rates are smooth. */
  private boolean ratesJump(double[] from, double[] to, double gap) {
    double start = 0;
    double width = 1;
    double steepest = 0;
    // The last digits of huge gains and losses are no jump.
    double[] noise = face.noise(from);
    for (int round = 0; round < 8; round++) {
      width /= PIECES;
      double origin = start;
      double[] before = ratesBetween(from, to, origin);
      steepest = 0;
      for (int piece = 0; piece < PIECES; piece++) {
        double[] after = ratesBetween(from, to, origin + (piece + 1) * width);
        for (int k = 0; k < size; k++) {
          if (Math.abs(after[k] - before[k]) > Math.max(steepest, 1e3 * noise[k])) {
            steepest = Math.abs(after[k] - before[k]);
            start = origin + piece * width;
          }
        }
        before = after;
      }
    }
    return steepest > 1e-4 * gap;
  }

  private double[] ratesBetween(double[] from, double[] to, double share) {
    double[] u = new double[size];
    Arrays.setAll(u, k -> (1 - share) * from[k] + share * to[k]);
    return face.residual(u);
  }

  private double levelOf(double[] u) {
    return Math.log(Arrays.stream(u, 0, size).map(Math::exp).sum() / size);
  }

  @Override
  public double[] residual(double[] u) {
    double[] residual = Arrays.copyOf(face.residual(u), size + 1);
    Arrays.setAll(residual, k -> k < size ? residual[k] - pace * u[size] : levelOf(u) - level);
    return residual;
  }

  @Override
  public double[][] jacobian(double[] u) {
    double[][] rates = face.jacobian(u);
    double[][] matrix = new double[size + 1][];
    for (int row = 0; row < size; row++) {
      matrix[row] = Arrays.copyOf(rates[row], size + 1);
      matrix[row][size] = -pace;
    }
    double mean = levelOf(u);
    matrix[size] = new double[size + 1];
    Arrays.setAll(matrix[size], k -> k < size ? Math.exp(u[k] - mean) / size : 0);
    return matrix;
  }

  @Override
  public boolean isSolved(double[] u) {
    return false;
  }
}
