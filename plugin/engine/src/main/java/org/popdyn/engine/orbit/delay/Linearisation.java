package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Eigenvalues;
import org.popdyn.engine.orbit.Unresolved;

/**
 * The collocation equations of a profile, with their linearisation. That is solved piece after
 * piece from a given past, so it carries a disturbance through one period.
 */
final class Linearisation {
  private static final long MOST_LINKS = 3_000_000;

  /** The logarithm of the most growth that the polynomial of one piece can follow. */
  private static final double FASTEST = 10;

  final Profile profile;
  final Scales scales;

  /** By how much each equation is missed, for each piece. */
  final double[][] residual;

  /** The derivative of that in the logarithm of the period. */
  final double[][] stretch;

  /** For each piece, its length times the fastest rate at which a state acts on itself. */
  final double[] stiffness;

  /** The earliest piece that is read. */
  int earliest = -1;

  /** Whether a window without an end was cut short. */
  final boolean truncated;

  /** Whether anything is read but the end of the piece before. */
  boolean remembers;

  private long count;
  private final Runnable pulse;
  private final List<Block> blocks = new ArrayList<>();

  /** For each piece, its length times the Jacobian matrix in its middle. */
  private final List<double[][]> slopes = new ArrayList<>();

  /** The equations of a piece: those among its own values, and what each row reads before. */
  @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
  private record Block(DenseSolver own, Links.Link[][] earlier) {}

  Linearisation(Flow flow, Profile profile, Scales scales) {
    this.profile = profile;
    this.scales = scales;
    pulse = flow.reader.pulse;
    flow.reader.truncated = false;
    int pieces = profile.pieces();
    int width = flow.states * Element.POINTS;
    residual = new double[pieces][width];
    stretch = new double[pieces][width];
    stiffness = new double[pieces];

    for (int piece = 0; piece < pieces; piece++) {
      Links[] rows = new Links[width];
      Entrance entrance = new Entrance(flow, profile, piece);
      double[] sides = flow.sides(flow.rates, profile, piece);
      for (int state = 0; state < flow.states; state++) {
        int row = state * Element.POINTS;
        rows[row] = entrance.links[state];
        residual[piece][row] = profile.values[piece][row] - entrance.states[state];
        stretch[piece][row] = -rows[row].stretch;
      }
      for (int point = 1; point < Element.POINTS; point++) {
        collocate(flow, piece, point, sides, rows);
      }
      for (Links row : rows) {
        count += row.all.size();
      }
      if (count > MOST_LINKS) {
        throw new Unresolved("its distributed delays need too much memory");
      }
      blocks.add(block(piece, rows));
      slopes.add(slopes(piece, rows));
    }
    truncated = flow.reader.truncated;
    if (!Vectors.isFinite(residual)) {
      throw new Unresolved("a rate is not a finite number near it");
    }
  }

  private void collocate(Flow flow, int piece, int point, double[] sides, Links[] rows) {
    pulse.run();
    Reader reader = flow.reader.stand(profile, piece, Element.place(point), sides);
    double[] results = reader.derived(flow.rates.held);
    double length = profile.length(piece);
    for (int state = 0; state < flow.states; state++) {
      int offset = state * Element.POINTS;
      Links links = new Links(profile);
      reader.linearise(flow.rates.held, results, state, length, links);
      rows[offset + point] = links;
      stiffness[piece] = Math.max(stiffness[piece], Math.abs(links.weights(state, piece)[point]));
      residual[piece][offset + point] =
          Element.slopeAt(point, profile.values[piece], offset) - length * results[state];
      stretch[piece][offset + point] = -length * results[state] - links.stretch;
    }
  }

  /** Rows are divided by their states' sizes, so that the pivots are chosen well in any units. */
  private Block block(int piece, Links[] rows) {
    double[][] matrix = new double[rows.length][rows.length];
    Links.Link[][] earlier = new Links.Link[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      int point = row % Element.POINTS;
      double scale = scales.of(piece, row);
      for (int k = 0; k < Element.POINTS; k++) {
        matrix[row][row - point + k] =
            (point > 0 ? Element.slope(point, k) : k == 0 ? 1 : 0) / scale;
      }
      List<Links.Link> past = new ArrayList<>();
      for (Links.Link link : rows[row].all) {
        for (int k = 0; k < Element.POINTS && link.piece() == piece; k++) {
          matrix[row][link.state() * Element.POINTS + k] -= link.weights()[k] / scale;
        }
        if (link.piece() < piece) {
          past.add(link);
          earliest = Math.min(earliest, link.piece());
          remembers |= point > 0 || link.piece() < piece - 1 || link.weights()[1] != 0;
        }
      }
      earlier[row] = past.toArray(Links.Link[]::new);
    }
    return new Block(new DenseSolver(matrix), earlier);
  }

  private static double[][] slopes(int piece, Links[] rows) {
    int states = rows.length / Element.POINTS;
    double[][] matrix = new double[states][states];
    for (int state = 0; state < states; state++) {
      for (Links.Link link : rows[state * Element.POINTS + Element.POINTS / 2].all) {
        for (int k = 0; k < Element.POINTS && link.piece() == piece; k++) {
          matrix[state][link.state()] += link.weights()[k];
        }
      }
    }
    return matrix;
  }

  /** Whether a disturbance grows so fast on some piece that collocation would damp it instead. */
  boolean missesGrowth() {
    return slopes.stream()
        .filter(matrix -> Vectors.isFinite(matrix) && bound(matrix) > FASTEST)
        .flatMap(matrix -> Eigenvalues.of(matrix, pulse).stream())
        .anyMatch(z -> z.re() > FASTEST);
  }

  /** Gershgorin's bound on the real parts of the eigenvalues. */
  private static double bound(double[][] matrix) {
    return IntStream.range(0, matrix.length)
        .mapToDouble(
            i -> Arrays.stream(matrix[i]).map(Math::abs).sum() + 2 * Math.min(0, matrix[i][i]))
        .max()
        .orElse(0);
  }

  /** Solves the equations of one piece in place, from their right side and the pieces before. */
  void solve(int piece, double[] right, IntFunction<double[]> before) {
    Block block = blocks.get(piece);
    for (int row = 0; row < right.length; row++) {
      for (Links.Link link : block.earlier[row]) {
        right[row] +=
            Element.sum(link.weights(), before.apply(link.piece()), link.state() * Element.POINTS);
      }
      right[row] /= scales.of(piece, row);
    }
    block.own.solve(right);
  }

  /** Solves them for a whole period in place, from the pieces before it. */
  double[][] march(double[][] right, IntFunction<double[]> past) {
    IntFunction<double[]> before = piece -> piece < 0 ? past.apply(piece) : right[piece];
    for (int piece = 0; piece < right.length; piece++) {
      pulse.run();
      solve(piece, right[piece], before);
    }
    return right;
  }

  /** Whether twice as many pieces would take too long, as a distributed delay reads them all. */
  boolean isCostly() {
    return count > MOST_LINKS / 20;
  }

  /** What the cut of a window without an end may do to a multiplier of this modulus. */
  double lost(double modulus) {
    return truncated ? Sweep.FADED * Math.pow(modulus, 1 + profile.begin(earliest)) : 0;
  }

  /** Right sides of 0. */
  double[][] nothing() {
    return new double[residual.length][residual[0].length];
  }

  /** The rates of change at the points of some pieces: the disturbance that is a shift in time. */
  double[][] shift(int first, int count) {
    return IntStream.range(first, first + count).mapToObj(profile::rates).toArray(double[][]::new);
  }
}
