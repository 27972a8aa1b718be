package org.popdyn.engine.stability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;

/**
 * Finds the sets of unknowns that can be positive while all others stay 0: each species alone, both
 * sexes, a predator with its prey. It asks the residual, at points of very different sizes.
 */
final class Faces {
  static final int MOST = 300;

  /** Among more unknowns than these, only some are tried as founders, and none in pairs. */
  private static final int MOST_FOUNDERS = 48;

  private static final double[] SIZES = {1e-6, 3e-2, 1, 40, 1e7};

  private final Balance balance;
  private final Parameters p;
  private final Runnable pulse;
  private final double[][] probes;
  private final Set<BitSet> found = new LinkedHashSet<>();
  private final Map<BitSet, BitSet> grown = new HashMap<>();

  Faces(Balance balance, Parameters p, double[] units, Runnable pulse) {
    this.balance = balance;
    this.p = p;
    this.pulse = pulse;
    Random random = new Random(1);
    probes =
        Arrays.stream(SIZES)
            .mapToObj(
                size ->
                    Arrays.stream(units)
                        .map(unit -> unit * size * (0.5 + random.nextDouble()))
                        .toArray())
            .toArray(double[][]::new);
    int size = units.length;
    BitSet all = new BitSet();
    all.set(0, size);
    found.add(all);
    int[] founders =
        IntStream.range(0, Math.min(size, MOST_FOUNDERS))
            .map(k -> k * size / Math.min(size, MOST_FOUNDERS))
            .toArray();
    Deque<BitSet> pending = new ArrayDeque<>(List.of(viable(closure(new BitSet()))));
    while (!pending.isEmpty() && found.size() <= MOST) {
      BitSet face = pending.poll();
      if (found.add(face)) {
        pending.addAll(extensions(face, founders, size <= MOST_FOUNDERS));
      }
    }
    found.remove(new BitSet());
  }

  /** All unknowns first, and then the smaller faces before the larger. */
  List<int[]> all() {
    return found.stream().map(face -> face.stream().toArray()).toList();
  }

  /** Whether some were left out. */
  boolean isCut() {
    return found.size() >= MOST;
  }

  /** A founder that fails alone, as one sex does, is tried with each other such founder. */
  private Set<BitSet> extensions(BitSet face, int[] founders, boolean inPairs) {
    Set<BitSet> larger = new LinkedHashSet<>();
    List<Integer> failed = new ArrayList<>();
    for (int founder : founders) {
      BitSet next = face.get(founder) ? face : with(face, founder, founder);
      larger.add(next);
      if (!next.get(founder) && inPairs) {
        failed.forEach(partner -> larger.add(with(face, founder, partner)));
        failed.add(founder);
      }
    }
    return larger;
  }

  private BitSet with(BitSet face, int founder, int partner) {
    BitSet seeds = (BitSet) face.clone();
    seeds.set(founder);
    seeds.set(partner);
    return grown.computeIfAbsent(closure(seeds), this::viable);
  }

  /** With all that these unknowns give rise to. */
  private BitSet closure(BitSet seeds) {
    BitSet closed = (BitSet) seeds.clone();
    for (int count = -1; count < closed.cardinality(); ) {
      count = closed.cardinality();
      for (double[] probe : probes) {
        double[] residual = residual(probe, closed);
        for (int i = 0; i < residual.length; i++) {
          // A quota takes from an empty stage too, but cannot fill it.
          if (residual[i] > 0) {
            closed.set(i);
          }
        }
      }
    }
    return closed;
  }

  /** Without the unknowns that only fade or grow at a constant rate, and so cannot rest. */
  private BitSet viable(BitSet closed) {
    BitSet viable = (BitSet) closed.clone();
    for (int count = -1; count != viable.cardinality(); ) {
      count = viable.cardinality();
      double[][] rates =
          Arrays.stream(probes).map(probe -> residual(probe, viable)).toArray(double[][]::new);
      for (int i : viable.stream().toArray()) {
        double first = rates[0][i] / probes[0][i];
        if (Math.abs(first) > 1e-12
            && IntStream.range(1, probes.length)
                .allMatch(
                    k -> Math.abs(rates[k][i] / probes[k][i] - first) < 1e-13 * Math.abs(first))) {
          viable.clear(i);
        }
      }
    }
    return viable;
  }

  private double[] residual(double[] probe, BitSet face) {
    pulse.run();
    double[] x = new double[probe.length];
    face.stream().forEach(i -> x[i] = probe[i]);
    return balance.residual(x, p);
  }
}
