package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The names of the classes along an axis, set so that they do not run into each other. */
final class ClassNames {
  private static final double WIDEST = 130;
  private static final double GAP = 6;
  private static final int MOST_LINES = 4;

  private final List<String> names;
  private final List<String> brief;

  /** The names in several lines, or none if the ticks can carry them. */
  private List<Caption> wrapped = List.of();

  private double angle;

  ClassNames(List<String> names) {
    // A line may break after the plus that joins classes.
    this.names = names.stream().map(name -> name.replaceAll("(?<=\\S)\\+(?=\\S)", " + ")).toList();
    brief = names.stream().map(ClassNames::shortened).toList();
  }

  /** A long name loses its middle, as names of classes often differ only at the end. */
  private static String shortened(String name) {
    int[] letters = Caption.printable(name).codePoints().toArray();
    String text = new String(letters, 0, letters.length);
    for (int half = Math.min(30, letters.length / 2 - 1);
        half > 0 && Caption.widthOf(text, Theme.TICK_FONT) > WIDEST;
        half--) {
      text = new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
    }
    return text;
  }

  int size() {
    return names.size();
  }

  /** By how much the labels of ticks are turned, anticlockwise. */
  double angle() {
    return angle;
  }

  /** What a tick says. A wrapped name is drawn apart, as a tick's label is one line. */
  String label(int index) {
    return wrapped.isEmpty() ? brief.get(index) : " ";
  }

  /**
   * Sets the names under an axis: level if their words fit, else slanted, else upright.
   *
   * @param pitch the width of a class
   * @param indent how far a slanted name may reach to the left of the axis
   * @return the height that they take beyond one line
   */
  double fit(double pitch, double indent) {
    wrapped = List.of();
    angle = 0;
    if (names.stream()
        .allMatch(
            name -> Caption.widthOf(name, Theme.TICK_FONT) <= Math.min(WIDEST, pitch - GAP))) {
      return 0;
    }
    if (names.stream().allMatch(name -> Caption.widestWord(name, Theme.TICK_FONT) <= pitch - GAP)) {
      List<Caption> level =
          names.stream()
              .map(name -> Caption.wrap(name, Theme.TICK_FONT, pitch - GAP, MOST_LINES + 1))
              .toList();
      if (level.stream().allMatch(name -> name.lines().size() <= MOST_LINES)) {
        wrapped = level;
        return level.stream()
            .mapToDouble(name -> name.height() - name.lineHeight())
            .max()
            .orElse(0);
      }
    }
    double[] widths =
        brief.stream().mapToDouble(name -> Caption.widthOf(name, Theme.TICK_FONT)).toArray();
    boolean slanted =
        IntStream.range(0, widths.length)
            .allMatch(i -> widths[i] * Math.sqrt(0.5) <= indent + (i + 0.5) * pitch);
    angle = slanted ? Math.PI / 4 : Math.PI / 2;
    return Arrays.stream(widths).max().orElse(0) * Math.sin(angle);
  }

  /** Draws a name that its tick does not. */
  void draw(Graphics2D g, int index, double centre, double top) {
    if (!wrapped.isEmpty()) {
      wrapped.get(index).drawCentred(g, centre, top);
    }
  }
}
