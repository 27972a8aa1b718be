package org.popdyn.engine.orbit.delay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import org.popdyn.engine.orbit.Course;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Forcing;

/**
 * The states and outputs through one period of a profile. A forced orbit keeps the clock of its
 * forcing, and an unforced one begins at time 0 with the peak of its first state that varies.
 */
final class Tour implements Course {
  private final Flow flow;
  private final Reader reader;
  private final Rules outputs;
  private final Profile profile;
  private final double[][] sides;
  private final double[] joints;

  /** The piece of the profile that comes first. */
  private final int first;

  /** The outputs that differ from one period to the next. */
  private final BitSet aperiodic = new BitSet();

  private Tour(Flow flow, Rules outputs, Profile given, double phase, double begin) {
    this.flow = flow;
    this.outputs = outputs;
    TreeSet<Double> mesh = new TreeSet<>(Arrays.stream(given.mesh).boxed().toList());
    TreeSet<Double> more = new TreeSet<>(List.of(phase));
    Joints ofRates = Joints.of(flow, given);
    if (outputs.sides.size + outputs.lags.length + outputs.times.size > 0) {

      more.addAll(new Joints(flow, outputs, given, ofRates.orders).orders.keySet());
    }
    // The orbit is as good as smooth elsewhere, so its integrals need far fewer cuts than it has
    // pieces.
    double[] cuts = ofRates.mesh(List.of());
    reader = new Reader(flow.equations, given, flow.reader.pulse);
    reader.cuts = given.on(cuts);
    double near = 20 * given.blur();
    more.stream()
        .filter(each -> mesh.subSet(each - near, each + near).isEmpty())
        .forEach(mesh::add);
    profile = given.on(mesh.stream().mapToDouble(Double::doubleValue).toArray());
    first = profile.pieceAt(phase + near) % profile.pieces();
    sides = new double[profile.pieces()][];
    Arrays.setAll(sides, piece -> flow.sides(outputs, profile, piece));
    joints = new double[profile.pieces() + 1];
    Arrays.setAll(
        joints, i -> begin + (profile.begin(first + i) - profile.mesh[first]) * profile.period);
    findAperiodic();
  }

  static Tour of(Flow flow, Profile found, Forcing forcing) {
    Scales scales = new Scales(found, false);
    Profile profile =
        Profile.of(
            found.origin,
            found.period,
            found.mesh,
            (phase, side) -> {
              double[] states = found.at(phase, side);
              Arrays.setAll(states, i -> scales.isAbsent(i) ? 0 : states[i]);
              return states;
            });
    Rules outputs = new Rules(flow.equations, flow.equations.outputTerms());
    if (forcing.isPresent()) {
      return new Tour(flow, outputs, profile, 0, forcing.begin());
    }
    Tour states = new Tour(flow, new Rules(flow.equations, List.of()), profile, 0, 0);
    double peak =
        Extent.of(states, flow.reader.pulse).stream()
            .filter(each -> each.max() - each.min() > 1e-7 * Math.abs(each.max()))
            .mapToDouble(Extent::peakTime)
            .findFirst()
            .orElse(0);
    return new Tour(flow, outputs, profile, peak / profile.period, 0);
  }

  private void findAperiodic() {
    Profile later = profile.from(profile.origin + profile.period);
    double[] sizes = new double[outputs.free.size];
    double[] gaps = new double[sizes.length];
    for (int piece = 0; piece < profile.pieces(); piece += 1 + profile.pieces() / 16) {
      double phase = profile.phase(piece, 0.43);
      double[] now = reader.stand(profile, phase).values(outputs.free);
      double[] next = reader.stand(later, phase).values(outputs.free);
      Arrays.setAll(sizes, i -> Math.max(sizes[i], Math.abs(now[i])));
      Arrays.setAll(gaps, i -> Math.max(gaps[i], Math.abs(now[i] - next[i])));
    }
    for (int i = 0; i < sizes.length; i++) {
      aperiodic.set(i, gaps[i] > 1e-7 * sizes[i] + 1e-13);
    }
  }

  @Override
  public double[] joints() {
    return joints.clone();
  }

  @Override
  public double[] at(int piece, double time) {
    int own = (first + piece) % profile.pieces();
    double place = (time - joints[piece]) / (joints[piece + 1] - joints[piece]);
    reader.stand(profile, own, place, sides[own]);
    double[] row = Arrays.copyOf(reader.present(), flow.states + outputs.held.size);
    double[] values = reader.values(outputs.held);
    for (int i = 0; i < values.length; i++) {
      row[flow.states + i] =
          aperiodic.get(i) || !Double.isFinite(values[i]) ? Double.NaN : values[i];
    }
    return row;
  }
}
