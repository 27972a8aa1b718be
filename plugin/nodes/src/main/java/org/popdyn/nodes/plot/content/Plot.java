package org.popdyn.nodes.plot.content;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A grid of panels, filled row by row, that share their x axis and a legend. Titles may be empty.
 *
 * @param columns the number of panels side by side
 * @param time names the times of traces that have them; it is not drawn
 * @param note small print under the panels that says how to read them, or nothing
 */
public record Plot(
    String title,
    Size size,
    Axis x,
    String legendTitle,
    int columns,
    List<Panel> panels,
    Aspect aspect,
    Axis time,
    String note,
    Finish finish) {
  public Plot {
    panels = List.copyOf(panels);
    if (columns < 1 || columns > panels.size()) {
      throw new IllegalArgumentException("A plot needs a panel for each of its columns");
    }
  }

  /** A plot with the usual finish. */
  public Plot(
      String title,
      Size size,
      Axis x,
      String legendTitle,
      int columns,
      List<Panel> panels,
      Aspect aspect,
      Axis time,
      String note) {
    this(title, size, x, legendTitle, columns, panels, aspect, time, note, Finish.USUAL);
  }

  /** A plot without a note. */
  public Plot(
      String title,
      Size size,
      Axis x,
      String legendTitle,
      int columns,
      List<Panel> panels,
      Aspect aspect,
      Axis time) {
    this(title, size, x, legendTitle, columns, panels, aspect, time, "");
  }

  /** A plot of values against time. */
  public Plot(
      String title, Size size, Axis x, String legendTitle, int columns, List<Panel> panels) {
    this(title, size, x, legendTitle, columns, panels, Aspect.SERIES, x);
  }

  public int rows() {
    return Math.floorDiv(panels.size() + columns - 1, columns);
  }

  /** Whether the panels have the same classes up their y axes, which each row then names once. */
  public boolean sharesClasses() {
    return aspect == Aspect.PLANE && panels.get(0).y().hasClasses();
  }

  public List<Trace> traces() {
    return panels.stream().flatMap(panel -> panel.traces().stream()).toList();
  }

  /** The entries of the legend: tiles, and then each line beside the points of its style. */
  public List<Look> legend() {
    Stream<Look> tiles =
        panels.stream()
            .map(Panel::mosaic)
            .filter(Objects::nonNull)
            .flatMap(m -> m.legend().stream());
    Stream<Look> lines =
        traces().stream()
            .map(Trace::look)
            .filter(look -> !look.legend().isEmpty())
            .distinct()
            .sorted(Comparator.comparingInt(Look::rank));
    return Stream.concat(tiles, lines).toList();
  }
}
