package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A user's text, wrapped to a width. */
record Caption(List<String> lines, Font font, Color colour) {
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final String BREAKS_AFTER = " _-/.,";
  private static final int LONGEST = 1000;

  /**
   * Wraps after spaces and punctuation if it can. Text beyond the last line becomes an ellipsis.
   */
  static Caption wrap(String text, Font font, double width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = printable(text).strip();
    while (!rest.isEmpty() && lines.size() < mostLines) {
      int end = fitting(rest, font, width);
      if (end == rest.length()) {
        lines.add(rest);
      } else if (lines.size() == mostLines - 1) {
        lines.add(rest.substring(0, fitting(rest, font, width - widthOf("…", font))) + "…");
      } else {
        end = breakBefore(rest, end);
        lines.add(rest.substring(0, end).strip());
      }
      rest = rest.substring(end).strip();
    }
    return new Caption(List.copyOf(lines), font, Theme.INK);
  }

  /** Wraps a name. One that is too long keeps its end, where alone it may differ from others. */
  static Caption name(String text, Font font, double width, int mostLines) {
    Caption wrapped = wrap(text, font, width, mostLines);
    List<String> lines = new ArrayList<>(wrapped.lines);
    if (lines.size() < mostLines || !lines.get(mostLines - 1).endsWith("…")) {
      return wrapped;
    }
    String backwards = printable(reversed(text)).strip();
    int kept = fitting(backwards, font, width - widthOf("…", font));
    lines.set(mostLines - 1, "…" + reversed(backwards.substring(0, kept)));
    return new Caption(List.copyOf(lines), font, Theme.INK);
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  /** One line, however long. */
  static Caption of(String text, Font font) {
    return new Caption(List.of(printable(text)), font, Theme.INK);
  }

  Caption in(Color other) {
    return new Caption(lines, font, other);
  }

  /** The width of the widest part that {@link #wrap} would rather not break. */
  static double widestWord(String text, Font font) {
    return Arrays.stream(printable(text).split("(?<=[" + Pattern.quote(BREAKS_AFTER) + "])"))
        .mapToDouble(word -> widthOf(word.strip(), font))
        .max()
        .orElse(0);
  }

  /** The text without what neither a font nor XML can hold, such as control characters. */
  static String printable(String text) {
    StringBuilder clean = new StringBuilder();
    text.codePoints().limit(LONGEST).map(Caption::printable).forEach(clean::appendCodePoint);
    return clean.toString();
  }

  private static int printable(int c) {
    if (Character.isWhitespace(c)) {
      return ' ';
    }
    boolean broken = Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
    // These would turn round the digits of a value that follows the name.
    boolean turning = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return broken || turning || Character.isISOControl(c) ? 0xfffd : c;
  }

  static double widthOf(String text, Font font) {
    return font.getStringBounds(text, METRICS).getWidth();
  }

  /** The length of the longest start of the text that fits, but at least one character. */
  private static int fitting(String text, Font font, double width) {
    if (widthOf(text, font) <= width) {
      return text.length();
    }
    int end = text.offsetByCodePoints(0, 1);
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      if (widthOf(text.substring(0, next), font) > width) {
        break;
      }
      end = next;
    }
    return end;
  }

  private static int breakBefore(String text, int end) {
    for (int i = end; i > end / 3; i--) {
      if (text.charAt(i) == ' ' || BREAKS_AFTER.indexOf(text.charAt(i - 1)) >= 0) {
        return i;
      }
    }
    return end;
  }

  double width() {
    return lines.stream().mapToDouble(line -> widthOf(line, font)).max().orElse(0);
  }

  double lineHeight() {
    return 1.25 * font.getSize2D();
  }

  double height() {
    return lines.size() * lineHeight();
  }

  /** The height with a gap after it, or nothing if there is no text. */
  double heightWith(double gap) {
    return lines.isEmpty() ? 0 : height() + gap;
  }

  void drawFrom(Graphics2D g, double left, double top) {
    draw(g, left, top, 0);
  }

  void drawUpTo(Graphics2D g, double right, double top) {
    draw(g, right, top, 1);
  }

  void drawCentred(Graphics2D g, double centre, double top) {
    draw(g, centre, top, 0.5);
  }

  /** Draws the text to be read from the bottom up. */
  void drawUpright(Graphics2D g, double left, double centre) {
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate(left, centre);
    turned.rotate(-Math.PI / 2);
    drawCentred(turned, 0, 0);
    turned.dispose();
  }

  private void draw(Graphics2D g, double x, double top, double shareLeftOfX) {
    g.setFont(font);
    g.setPaint(colour);
    Hint.ANCHOR.set(g, shareLeftOfX);
    double baseline = top + font.getSize2D();
    for (String line : lines) {
      g.drawString(line, (float) (x - shareLeftOfX * widthOf(line, font)), (float) baseline);
      baseline += lineHeight();
    }
  }
}
