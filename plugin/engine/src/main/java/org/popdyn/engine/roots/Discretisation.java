package org.popdyn.engine.roots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.demography.Eigenvalues;
import org.popdyn.engine.roots.Characteristic.Link;

/**
 * A matrix whose eigenvalues approximate a block's roots: the past of each delayed variable is a
 * polynomial through Chebyshev nodes. Breda, Maset and Vermiglio (2005), SIAM Journal on Scientific
 * Computing 27:482. For a block without a past it is exact.
 */
final class Discretisation {
  /** Beyond this size the eigenvalues cost more than a search of the plane would. */
  private static final int LARGEST = 400;

  private static final int FEWEST_NODES = 3;

  private final Block block;
  private final int nodes;
  private final double span;

  /** The nodes, as shares of the span back from the present. */
  private final double[] places;

  /** For each delayed variable, the column before that of its first past node; otherwise -1. */
  private final int[] offsets;

  /** The sum that the past of each delayed variable stands for. */
  private final Map<Integer, double[]> sums;

  private final double[][] matrix;

  Discretisation(Block block, int wantedNodes) {
    this.block = block;
    span = block.span(0);
    sums = Combinations.of(block);
    Set<Integer> delayed = sums.keySet();
    nodes = Math.max(FEWEST_NODES, Math.min(wantedNodes, LARGEST / Math.max(1, delayed.size())));
    places = new double[nodes + 1];
    Arrays.setAll(places, k -> (1 - Math.cos(Math.PI * k / nodes)) / 2);
    offsets = new int[block.size];
    Arrays.fill(offsets, -1);
    int size = block.size;
    for (int variable : delayed) {
      offsets[variable] = size - 1;
      size += nodes;
    }
    matrix = new double[size][size];
    delayed.forEach(this::differentiate);
    for (Link link : block.links) {
      if (link.lag() == 0) {
        matrix[link.row()][link.column()] += link.weight();
      } else if (delayed.contains(link.column())) {
        read(link.row(), link.column(), link.lag(), link.weight());
      }
    }
    for (Block.Tail tail : block.tails) {
      tail.transform()
          .nodes(nodes / span, (lag, weight) -> read(tail.row(), tail.column(), lag, weight));
    }
  }

  /** Adds to a row's weight of a sum at a node. */
  private void add(int row, int variable, int node, double weight) {
    if (node > 0) {
      matrix[row][offsets[variable] + node] += weight;
      return;
    }
    double[] sum = requireNonNull(sums.get(variable));
    for (int column = 0; column < sum.length; column++) {
      matrix[row][column] += weight * sum[column];
    }
  }

  /** The barycentric weight of a node. */
  private double weight(int node) {
    return (node % 2 == 0 ? 1 : -1) * (node == 0 || node == nodes ? 0.5 : 1);
  }

  /** The past moves on unchanged, so its rate of change is its slope. */
  private void differentiate(int variable) {
    for (int node = 1; node <= nodes; node++) {
      int row = offsets[variable] + node;
      for (int other = 0; other <= nodes; other++) {
        if (other != node) {
          double entry = weight(other) / weight(node) / (places[other] - places[node]) / span;
          add(row, variable, other, entry);
          add(row, variable, node, -entry);
        }
      }
    }
  }

  private void read(int row, int variable, double lag, double weight) {
    double place = lag / span;
    int hit = Arrays.binarySearch(places, place);
    if (hit >= 0) {
      add(row, variable, hit, weight);
    } else if (place < 1) {
      double sum = 0;
      for (int node = 0; node <= nodes; node++) {
        sum += weight(node) / (place - places[node]);
      }
      for (int node = 0; node <= nodes; node++) {
        add(row, variable, node, weight * weight(node) / (place - places[node]) / sum);
      }
    }
  }

  /** The eigenvalues, without those that turn too fast for the nodes to follow. */
  List<Complex> eigenvalues() {
    List<Integer> kept = new ArrayList<>();
    for (int variable = 0; variable < matrix.length; variable++) {
      if (variable < block.size && block.renewal[variable]) {
        substitute(variable);
      } else {
        kept.add(variable);
      }
    }
    double[][] reduced =
        kept.size() == matrix.length
            ? matrix
            : kept.stream()
                .map(row -> kept.stream().mapToDouble(column -> matrix[row][column]).toArray())
                .toArray(double[][]::new);
    return Eigenvalues.of(reduced, block.pulse).stream()
        .filter(z -> z.modulus() * span <= 2 * nodes || z.re() > 0)
        .toList();
  }

  /** A renewal equation gives its variable's present value, which all other rows then use. */
  private void substitute(int variable) {
    double[] own = matrix[variable];
    double pivot = own[variable] == 1 ? Math.ulp(1.0) : 1 - own[variable];
    own[variable] = 0;
    for (double[] row : matrix) {
      double factor = row[variable] / pivot;
      row[variable] = 0;
      for (int column = 0; factor != 0 && column < row.length; column++) {
        row[column] += factor * own[column];
      }
    }
  }
}
