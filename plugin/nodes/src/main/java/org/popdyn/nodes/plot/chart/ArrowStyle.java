package org.popdyn.nodes.plot.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;
import org.popdyn.nodes.plot.content.StageGraph.Kind;

/** The widths, colours and dashes of a graph's arrows. Dashes keep the kinds apart without hue. */
final class ArrowStyle {
  private static final double THINNEST = 0.8;

  /** With more arrows than this, the weak ones step back so that the strong can be followed. */
  private static final int CROWD = 45;

  private final Map<Kind, Double> largest = new EnumMap<>(Kind.class);

  /** For a kind whose widths are logarithmic, the value of the thinnest. */
  private final Map<Kind, Double> floors = new EnumMap<>(Kind.class);

  private final boolean crowded;
  private final double widest;

  ArrowStyle(StageGraph graph) {
    graph.arrows().forEach(arrow -> largest.merge(arrow.kind(), arrow.weight(), Math::max));
    if (graph.sharedScale()) {
      double most = graph.arrows().stream().mapToDouble(Arrow::weight).max().orElse(0);
      largest.replaceAll((kind, own) -> most);
    }
    for (Arrow arrow : graph.arrows()) {
      // Fertilities can span decades, which no share such as a survival is worth.
      double most = largest(arrow.kind());
      if (!graph.sharedScale() && most > 2 && arrow.weight() > 0 && arrow.weight() < most / 100) {
        floors.merge(arrow.kind(), Math.max(arrow.weight(), most / 1e6), Math::min);
      }
    }
    crowded = graph.arrows().size() > CROWD;
    widest = graph.arrows().size() > CROWD / 2 ? 4.6 : 6;
  }

  Set<Kind> kinds() {
    return largest.keySet();
  }

  /** The value that the widest arrow of a kind would have. */
  double largest(Kind kind) {
    return largest.getOrDefault(kind, 0.0);
  }

  /** From 0 for the thinnest to 1 for the widest. */
  double strength(Arrow arrow) {
    double most = largest(arrow.kind());
    Double floor = floors.get(arrow.kind());
    if (floor != null) {
      return Math.max(0, Math.log(arrow.weight() / floor) / Math.log(most / floor));
    }
    return arrow.weight() == 0 ? 0 : arrow.weight() / most;
  }

  boolean isLogarithmic(Kind kind) {
    return floors.containsKey(kind);
  }

  boolean isCrowded() {
    return crowded;
  }

  /** In a crowd, the numbers of the weakest arrows would only hide the others. */
  boolean isWorthALabel(Arrow arrow) {
    return !crowded || strength(arrow) >= 0.02;
  }

  double width(Arrow arrow) {
    return THINNEST + (widest - THINNEST) * strength(arrow);
  }

  Color colour(Arrow arrow) {
    if (Double.isNaN(arrow.value())) {
      return Theme.FRAME;
    }
    double fading = crowded ? 0.55 * Math.max(0, 1 - 6 * strength(arrow)) : 0;
    return Theme.mix(colour(arrow.kind()), Theme.PAPER, fading);
  }

  static Color colour(Kind kind) {
    return Theme.colour(
        switch (kind) {
          case SURVIVAL, POSITIVE -> 0;
          case REPRODUCTION, NEGATIVE -> 1;
          case BOTH -> 2;
          case TRANSITION -> 6;
        });
  }

  /** The pattern is stretched to end in a whole dash. */
  static Stroke stroke(Kind kind, double width, double length) {
    float w = (float) width;
    float gap = 2 + 0.25f * w;
    float[] dashes =
        switch (kind) {
          case REPRODUCTION, NEGATIVE -> new float[] {5 + 1.1f * w, gap};
          case BOTH -> new float[] {8 + w, gap, 1 + 0.4f * w, gap};
          default -> null;
        };
    if (dashes != null) {
      float period = 0;
      for (float dash : dashes) {
        period += dash;
      }
      double repeats = Math.max(1, Math.rint((length - dashes[0]) / period));
      float stretch = (float) (length / (dashes[0] + repeats * period));
      for (int i = 0; i < dashes.length; i++) {
        dashes[i] *= stretch;
      }
    }
    return new BasicStroke(w, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1f, dashes, 0f);
  }

  static String name(Kind kind) {
    return switch (kind) {
      case SURVIVAL -> "Survival";
      case REPRODUCTION -> "Reproduction";
      case BOTH -> "Survival and reproduction";
      case TRANSITION -> "Transition";
      case POSITIVE -> "Positive";
      case NEGATIVE -> "Negative";
    };
  }
}
