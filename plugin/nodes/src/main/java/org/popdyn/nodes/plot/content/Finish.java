package org.popdyn.nodes.plot.content;

import org.jspecify.annotations.Nullable;

/**
 * How a plot is presented, whatever it shows.
 *
 * @param print its size on paper, which takes the place of that in pixels; or null
 * @param grid whether pale lines cross the panels at their ticks
 */
public record Finish(@Nullable Print print, LegendPlace legend, boolean grid) {
  public static final Finish USUAL = new Finish(null, LegendPlace.AUTO, true);

  /** Where the legend stands. Saved plots hold these names, so they never change. */
  public enum LegendPlace {
    /** To the right, unless the picture is narrow or the type could be larger below. */
    AUTO,
    RIGHT,
    BELOW,
    NONE
  }
}
