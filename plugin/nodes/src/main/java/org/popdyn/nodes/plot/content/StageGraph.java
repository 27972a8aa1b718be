package org.popdyn.nodes.plot.content;

import java.util.List;

/**
 * A life-cycle graph.
 *
 * @param quantity what the arrows' values are
 * @param sharedScale whether arrows of different kinds can be compared by their width
 * @param labelled whether values are written where they fit
 */
public record StageGraph(
    Paper paper,
    List<String> stages,
    List<Arrow> arrows,
    String quantity,
    boolean sharedScale,
    Layout layout,
    boolean labelled)
    implements Diagram {

  /** The most stages. */
  public static final int MOST = 60;

  /** Where the stages stand. The names of the constants are saved in files. */
  public enum Layout {
    ROW,
    RING
  }

  /** What an arrow stands for. The names of the constants are saved in files. */
  public enum Kind {
    SURVIVAL,
    REPRODUCTION,
    /** Both, with a value that cannot be divided between them. */
    BOTH,
    /** Either or both, for all that is known. */
    TRANSITION,
    /** Where values have either sign, the sign matters most. */
    POSITIVE,
    NEGATIVE
  }

  /** An arrow between two positions in the list of stages. Its value is NaN if it is missing. */
  public record Arrow(int from, int to, Kind kind, double value) {
    public boolean isLoop() {
      return from == to;
    }

    /** The value without its sign, and 0 if it is missing. */
    public double weight() {
      return Double.isNaN(value) ? 0 : Math.abs(value);
    }
  }

  public StageGraph {
    stages = List.copyOf(stages);
    arrows = List.copyOf(arrows);
    int count = stages.size();
    if (count < 1
        || count > MOST
        || arrows.stream()
            .anyMatch(
                arrow ->
                    Math.min(arrow.from(), arrow.to()) < 0
                        || Math.max(arrow.from(), arrow.to()) >= count
                        || Double.isInfinite(arrow.value()))) {
      throw new IllegalArgumentException("This is no graph that can be drawn");
    }
  }
}
