package org.popdyn.engine.continuation;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.roots.Root;

/** A special point while the diagram grows. The branches that meet there tell more about it. */
final class Event {
  final Spot spot;
  final Root root;

  /** Whether the branch is stable on one side. */
  boolean decisive;

  /** Whether the root is unstable above the point; at a fold, whether the branch lies above it. */
  final boolean above;

  Change change;

  /** The absent amounts that can begin to grow here. */
  int[] invaders = {};

  /** The unit vector along the branch; empty unless another crosses it in the same chart. */
  double[] along = {};

  SpecialPoint.Direction direction = SpecialPoint.Direction.NONE;

  /** Whether a rate bends or jumps here, so that the root leaps over the boundary. */
  boolean abrupt;

  /** Whether the branch that begins here has been looked for. */
  boolean followed;

  Event(Spot spot, Change change, Root root, boolean decisive, boolean above) {
    this.spot = spot;
    this.change = change;
    this.root = root;
    this.decisive = decisive;
    this.above = above;
  }

  int period() {
    return Iterate.periodOf(spot.chart.balance);
  }

  /** The real disturbance that goes with the root, with any invaders positive. */
  double[] vector() {
    Complex[] vector = spot.vector(root);
    double sign = invaders.length == 0 ? 1 : Math.signum(vector[invaders[0]].re());
    return Arrays.stream(vector).mapToDouble(part -> sign * part.re()).toArray();
  }

  /** The amounts that are 0 here, and that the root's disturbance moves. */
  int[] absent() {
    return spot.absentIn(spot.vector(root));
  }

  boolean swingsTheAbsent() {
    return (change == Change.FLIP || change == Change.NEIMARK_SACKER)
        && !abrupt
        && absent().length > 0;
  }

  /** Notes that a branch leaves towards a place, which is its own if the branch is upright. */
  void leavesTowards(double place) {
    boolean first = !abrupt && (!followed || direction == SpecialPoint.Direction.NONE);
    if (first && place == spot.place()) {
      direction = SpecialPoint.Direction.VERTICAL;
    } else if (first) {
      direction =
          place > spot.place() == above
              ? SpecialPoint.Direction.FORWARD
              : SpecialPoint.Direction.BACKWARD;
    }
    followed = true;
  }

  SpecialPoint result(int branch) {
    List<String> names = spot.chart.balance.unknowns();
    return new SpecialPoint(
        change,
        branch,
        period(),
        Branch.Row.of(spot, true),
        abrupt ? Double.NaN : change.frequency(root.value(), period()),
        direction,
        decisive,
        above,
        Arrays.stream(invaders).mapToObj(names::get).distinct().toList());
  }
}
