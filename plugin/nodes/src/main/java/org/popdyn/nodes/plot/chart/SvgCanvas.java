package org.popdyn.nodes.plot.chart;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Draws SVG whose text stays in place in any font. Batik ties all text to its left end, so a title
 * or a tick's label would slip wherever the reader's font is narrower than ours.
 */
final class SvgCanvas extends SVGGraphics2D {
  /** The fonts that journals ask for. Neither is wider than those that Java lays text out in. */
  private static final String FONTS = "Arial, Helvetica, sans-serif";

  private final Dimension size;

  /** The anchor of each text, in their order. */
  private final List<Double> anchors;

  SvgCanvas(SVGGeneratorContext context, Dimension size) {
    super(context, false);
    this.size = size;
    anchors = new ArrayList<>();
  }

  private SvgCanvas(SvgCanvas parent) {
    super(parent);
    size = parent.size;
    anchors = parent.anchors;
  }

  @Override
  public Graphics create() {
    return new SvgCanvas(this);
  }

  /** A clip to the whole page does nothing but get in the way in a drawing program. */
  @Override
  public void clip(Shape shape) {
    if (!getTransform().isIdentity() || !shape.getBounds().contains(new Rectangle(size))) {
      super.clip(shape);
    }
  }

  @Override
  public void drawString(String text, float x, float y) {
    double anchor = Hint.ANCHOR.of(this, 0);
    anchors.add(anchor);
    super.drawString(text, (float) (x + anchor * Caption.widthOf(text, getFont())), y);
  }

  /** The finished drawing. */
  Element root() {
    Element root = getRoot();
    List<Element> texts = all(root, "text");
    for (int i = 0; i < texts.size(); i++) {
      if (anchors.get(i) > 0) {
        texts.get(i).setAttribute("text-anchor", anchors.get(i) < 1 ? "middle" : "end");
      }
    }
    all(root, "*").forEach(element -> element.removeAttribute("font-family"));
    root.setAttribute("font-family", FONTS);
    root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
    return root;
  }

  private static List<Element> all(Element root, String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
