package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.orbit.Unresolved;

/** Turns about one period of rows into a profile for Newton's method to start from. */
final class Seeds {
  private static final int FEWEST_PIECES = 8;
  private static final double ROUGH = 1e-7;

  /** An unforced profile begins this far into the rows, whose first may lie on a switch. */
  private static final double OFFSET = 0.0137;

  private final Samples rows;
  private final double period;
  private final double origin;

  /** The phase of the rows at which the profile begins. */
  private final double offset;

  private final int states;
  private final List<Integer> absent;

  private Seeds(Samples rows, int states, List<Integer> absent, Forcing forcing) {
    this.rows = rows;
    this.states = states;
    this.absent = absent;
    double span = rows.last() - rows.first();
    double turn = forcing.period().orElse(span);
    period = turn * Math.max(1, Math.rint(span / turn));
    // A response that takes several turns of the forcing keeps its place among them.
    double late = Math.ceil((forcing.origin() - forcing.begin()) / period - 1e-9) * period;
    origin = forcing.isPresent() ? forcing.begin() + late : forcing.origin();
    offset = forcing.isPresent() ? fraction((origin - rows.first()) / period + 1e-12) : OFFSET;
  }

  /** {@code absent} are the columns that die out. */
  static Profile of(Samples rows, int states, List<Integer> absent, Forcing forcing) {
    return new Seeds(rows, states, absent, forcing).profile();
  }

  private static double fraction(double value) {
    return value - Math.floor(value);
  }

  private Profile profile() {
    TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, 1.0));
    List<Double> wanted = new ArrayList<>(List.of(phaseOf(0)));
    for (int row = 1; row < rows.size(); row++) {
      if (rows.time(row) == rows.time(row - 1)) {
        wanted.add(phaseOf(row));
      }
    }
    for (int i = 1; i < FEWEST_PIECES; i++) {
      wanted.add((double) i / FEWEST_PIECES);
    }
    for (double phase : wanted) {
      if (cuts.subSet(phase - 1e-7, phase + 1e-7).isEmpty()) {
        cuts.add(phase);
      }
    }
    while (true) {
      double[] mesh = cuts.stream().mapToDouble(Double::doubleValue).toArray();
      Profile profile = Profile.of(origin, period, mesh, this::at);
      Scales scales = new Scales(profile, true);
      for (int piece = 0; piece < profile.pieces(); piece++) {
        int held =
            rows.rowAt(time(profile.phase(piece, 1 - 1e-4)))
                - rows.rowAt(time(profile.phase(piece, 1e-4)));
        if (held > Element.POINTS && scales.roughness(profile, piece) > ROUGH) {
          cuts.add(profile.phase(piece, 0.5));
        }
      }
      if (cuts.size() == mesh.length) {
        return profile;
      }
    }
  }

  private double phaseOf(int row) {
    return fraction((rows.time(row) - rows.first()) / (rows.last() - rows.first()) - offset);
  }

  private double time(double phase) {
    return rows.first() + fraction(phase + offset) * (rows.last() - rows.first());
  }

  private double[] at(double phase, double side) {
    double[] values =
        Arrays.copyOf(rows.at(time(side) + (phase - side) * period, time(side)), states);
    Arrays.setAll(values, state -> absent.contains(state) ? Scales.ABSENT : values[state]);
    if (!Double.isFinite(Vectors.largest(values))) {
      throw new Unresolved("a state is not a finite number on it");
    }
    return values;
  }
}
