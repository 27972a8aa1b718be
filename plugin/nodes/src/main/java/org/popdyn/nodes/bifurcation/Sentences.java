package org.popdyn.nodes.bifurcation;

import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.continuation.Change;
import org.popdyn.engine.continuation.Range;
import org.popdyn.engine.continuation.SpecialPoint;
import org.popdyn.engine.stability.Kind;

/** Says what a special point means for the population. */
record Sentences(SpecialPoint point, Range range) {
  String summary() {
    if (Double.isNaN(point.frequency()) && point.change() != Change.FOLD) {
      return side(point.above())
          + subject()
          + (point.decisive() ? " is unstable." : " is unstable in one more way.")
          + " The change is abrupt, as a rate bends or jumps here.";
    }
    return switch (point.change()) {
      case FOLD -> fold();
      case TRANSCRITICAL -> point.invaders().isEmpty() ? crossing() : invasion();
      case PITCHFORK -> loss("unstable") + offshoot("Two new branches lie");
      case FLIP ->
          loss("unstable, by swings that alternate")
              + offshoot("A cycle of " + 2 * point.period() + " steps lies");
      case HOPF ->
          loss(
              "unstable, by swings with a period near "
                  + round(2 * Math.PI / point.frequency(), 3));
      case NEIMARK_SACKER ->
          loss(
              "unstable, by swings of about "
                  + round(2 * Math.PI / point.frequency(), 3)
                  + " steps that need not repeat exactly");
      case JURY -> throw new IllegalStateException("A margin has curves, but no points.");
    };
  }

  private static String round(double value, int digits) {
    return Numbers.exact(Numbers.significant(value, digits));
  }

  private String side(boolean above) {
    double value = point.row().parameter();
    boolean nil = Math.abs(value) < 1e-13 * (range.to() - range.from());
    return (above ? "Just above " : "Just below ")
        + range.name()
        + " = "
        + round(nil ? 0 : value, 6)
        + ", ";
  }

  private String subject() {
    if (point.period() > 1) {
      return "the cycle of " + point.period() + " steps";
    }
    return point.row().kind() == Kind.EXTINCT ? "extinction" : "the equilibrium";
  }

  private String fold() {
    String pair = point.period() > 1 ? "cycles of " + point.period() + " steps" : "equilibria";
    return point.decisive()
        ? "A tipping point. "
            + side(point.above())
            + "there are two "
            + pair
            + ", one stable and one not. Here they meet and vanish, so on the other side the population moves abruptly to another state."
        : side(point.above()) + "there are two unstable " + pair + ". Here they meet and vanish.";
  }

  private String loss(String unstable) {
    return side(point.above())
        + subject()
        + (point.decisive()
            ? " is " + unstable + ". On the other side it is stable."
            : " is also " + unstable + ". It is unstable on both sides.");
  }

  private String offshoot(String what) {
    return switch (point.direction()) {
      case FORWARD -> " " + what + " on the first side, and " + "the change is gradual.";
      case BACKWARD -> " " + what + " on the other side, unstable, so the change is abrupt.";
      case VERTICAL -> " " + what + " at just this value, in every size.";
      case NONE -> "";
    };
  }

  private String crossing() {
    return loss("unstable")
        + (point.direction() == SpecialPoint.Direction.VERTICAL
            ? " At just this value there is a whole line of equilibria."
            : " Another branch crosses it here.");
  }

  private String invasion() {
    boolean all = point.row().kind() == Kind.EXTINCT;
    String growth =
        side(point.above())
            + (all && point.decisive()
                ? "a small population grows. On the other side it dies out."
                : Names.list(point.invaders())
                    + " can grow from small numbers"
                    + (all ? "." : " beside the others."));
    return growth
        + switch (point.direction()) {
          case FORWARD -> " The equilibrium that it reaches rises gradually from 0.";
          case BACKWARD ->
              " There an unstable equilibrium rises from 0, a threshold below which it is lost and above which it may persist.";
          case VERTICAL -> " At just this value it can rest at any size, as nothing limits it.";
          case NONE -> "";
        };
  }
}
