package org.popdyn.nodes.plot.content;

import java.io.IOException;
import java.util.Locale;
import org.popdyn.engine.Numbers;

/**
 * A picture as a journal asks for it.
 *
 * @param width in millimetres
 * @param height in millimetres, or {@link #TO_SUIT}
 * @param dpi the pixels in an inch
 * @param typeSize that of ticks and legends, in points
 */
public record Print(double width, double height, int dpi, double typeSize) {
  /** The height that suits what is drawn. */
  public static final double TO_SUIT = 0;

  public static final int USUAL_DPI = 300;
  public static final double USUAL_TYPE_SIZE = 8;
  public static final double MM_PER_INCH = 25.4;

  private static final double POINTS_PER_INCH = 72;

  /** The height of such type in the units of a layout. */
  private static final double TYPE_UNITS = 12;

  /** The least room for a frame with its labels, in those units. */
  private static final double LEAST_WIDTH = 200;

  private static final double LEAST_HEIGHT = 120;

  /**
   * Checks that the picture can be drawn.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Print {
    if (!(width > 0 && height >= 0 && dpi >= 72 && typeSize >= 4)) {
      throw new IllegalArgumentException("No picture has this size.");
    }
    double longer = Math.max(width, height);
    if (longer / MM_PER_INCH * dpi >= Size.LONGEST + 0.5) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s mm at %d dpi are more than the limit of %,d pixels. Choose at most %d dpi, or a smaller size.",
              Numbers.brief(longer),
              dpi,
              Size.LONGEST,
              (int) (Size.LONGEST * MM_PER_INCH / longer)));
    }
    double unit = unit(typeSize);
    if (width < LEAST_WIDTH * unit || (height != TO_SUIT && height < LEAST_HEIGHT * unit)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "Type of %s points needs a picture at least %.0f mm wide and %.0f mm high.",
              Numbers.brief(typeSize),
              Math.ceil(LEAST_WIDTH * unit),
              Math.ceil(LEAST_HEIGHT * unit)));
    }
  }

  private static double unit(double typeSize) {
    return typeSize / TYPE_UNITS * MM_PER_INCH / POINTS_PER_INCH;
  }

  /** The millimetres in one unit of the layout. */
  public double unit() {
    return unit(typeSize);
  }

  /** The pixels in one unit of the layout. */
  public double scale() {
    return unit() / MM_PER_INCH * dpi;
  }

  public int pixels(double millimetres) {
    return (int) Math.round(millimetres / MM_PER_INCH * dpi);
  }

  /** The height that is set, or else the most that may be chosen, in millimetres. */
  public double mostHeight() {
    return height == TO_SUIT ? Size.LONGEST * MM_PER_INCH / dpi : height;
  }

  void save(FieldWriter out) throws IOException {
    out.field("print-width", Numbers.exact(width));
    out.field("print-height", Numbers.exact(height));
    out.field("dpi", dpi);
    out.field("type-size", Numbers.exact(typeSize));
  }

  static Print read(FieldReader in) throws IOException {
    return new Print(
        Double.parseDouble(in.field("print-width")),
        Double.parseDouble(in.field("print-height")),
        in.whole("dpi"),
        Double.parseDouble(in.field("type-size")));
  }
}
