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
      return loss("disturbances")
          + " A rate bends or jumps here, so they grow at full speed at once.";
    }
    return switch (point.change()) {
      case FOLD -> fold();
      case TRANSCRITICAL -> point.invaders().isEmpty() ? crossing() : invasion();
      case PITCHFORK -> loss("disturbances") + offshoot("A pair of new " + plural(), "them");
      case FLIP ->
          loss("swings that alternate")
              + offshoot("A cycle of " + 2 * point.period() + " steps", "it");
      case HOPF -> loss("swings with a period near " + turn());
      case NEIMARK_SACKER -> loss("swings of about " + turn() + " steps");
      case JURY -> throw new IllegalStateException("A margin has curves, but no points.");
    };
  }

  private String turn() {
    return Numbers.brief(2 * Math.PI / point.frequency(), 3);
  }

  private String here() {
    return range.saying(point.row().parameter(), 6);
  }

  /** The side that has more unstable roots, or on which a fold's pair lies. */
  private String wild() {
    return point.above() ? "above" : "below";
  }

  private String calm() {
    return point.above() ? "below" : "above";
  }

  private String subject() {
    if (point.period() > 1) {
      return "The cycle of " + point.period() + " steps";
    }
    return point.row().kind() == Kind.EXTINCT ? "Extinction" : "The equilibrium";
  }

  private String plural() {
    return point.period() > 1 ? "cycles of " + point.period() + " steps" : "equilibria";
  }

  private String fold() {
    return point.decisive()
        ? "A tipping point: a stable and an unstable branch of %s meet at %s. Just %s it both are gone, and the population moves abruptly to another state."
            .formatted(plural(), here(), calm())
        : "Two unstable branches of %s meet at %s. Just %s it both are gone."
            .formatted(plural(), here(), calm());
  }

  private String loss(String what) {
    return point.decisive()
        ? "%s is stable just %s %s. Just %s it, %s grow."
            .formatted(subject(), calm(), here(), wild(), what)
        : "%s is unstable on both sides of %s. Just %s it, further %s grow."
            .formatted(subject(), here(), wild(), what);
  }

  private String offshoot(String what, String pronoun) {
    return switch (point.direction()) {
      case FORWARD ->
          point.decisive()
              ? " %s branches off there and they settle on %s, so the change is gradual."
                  .formatted(what, pronoun)
              : " %s branches off there, and is unstable too.".formatted(what);
      case BACKWARD ->
          " %s branches off %s it and is unstable%s."
              .formatted(what, calm(), point.decisive() ? ", so the change is abrupt" : " too");
      case VERTICAL -> " %s exists at just this value, in a range of sizes.".formatted(what);
      case NONE -> "";
    };
  }

  private String crossing() {
    return loss("disturbances")
        + (point.direction() == SpecialPoint.Direction.VERTICAL
            ? " At just this value there is a whole line of %s.".formatted(plural())
            : " Another branch crosses it here.");
  }

  private String invasion() {
    boolean alone = point.row().kind() == Kind.EXTINCT;
    String growth =
        alone && point.decisive()
            ? "A small population grows just %s %s, and dies out just %s it."
                .formatted(wild(), here(), calm())
            : "Just %s %s, %s can grow from small numbers%s."
                .formatted(
                    wild(),
                    here(),
                    Names.list(point.invaders()),
                    alone ? "" : " beside the others");
    return growth
        + switch (point.direction()) {
          case FORWARD -> " The numbers at which that growth stops rise gradually from 0.";
          case BACKWARD ->
              " Just %s it lies a threshold: smaller numbers are lost, and larger ones may persist."
                  .formatted(calm());
          case VERTICAL -> " At just this value there is a whole line of %s.".formatted(plural());
          case NONE -> "";
        };
  }
}
