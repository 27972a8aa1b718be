package org.popdyn.nodes.plot;

import java.awt.geom.Line2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.popdyn.nodes.TestRun;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An SVG image, taken apart. */
public record Svg(Element root) {
  public static Svg of(TestRun run) {
    byte[] image = Plots.bytes(run.run().outputFigure()::writeSvg);
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return new Svg(
          factory.newDocumentBuilder().parse(new ByteArrayInputStream(image)).getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("The image is not well-formed XML", e);
    }
  }

  public List<Element> all(String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  public List<String> texts() {
    return all("text").stream().map(Element::getTextContent).toList();
  }

  /** The coordinates of the lines in one colour: x, y, x, y and so on. */
  public double[] line(String colour) {
    return all("path").stream()
        .filter(path -> inherited(path, "stroke").equals(colour))
        .flatMap(path -> Arrays.stream(path.getAttribute("d").split("[ML ]+")))
        .filter(number -> !number.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** The straight pieces of the lines in one colour. */
  public List<Line2D> segments(String colour) {
    List<Line2D> segments = new ArrayList<>();
    for (Element path : all("path")) {
      if (inherited(path, "stroke").equals(colour)) {
        for (String piece : path.getAttribute("d").substring(1).split("M")) {
          double[] at =
              Arrays.stream(piece.split("[L ]+")).mapToDouble(Double::parseDouble).toArray();
          for (int i = 2; i < at.length; i += 2) {
            segments.add(new Line2D.Double(at[i - 2], at[i - 1], at[i], at[i + 1]));
          }
        }
      }
    }
    return segments;
  }

  /** Where the tick with this label meets the frame; the attribute is x2 or y2. */
  public double tick(String label, String attribute) {
    Element text =
        all("text").stream().filter(e -> e.getTextContent().equals(label)).findAny().orElseThrow();
    return Double.parseDouble(((Element) text.getNextSibling()).getAttribute(attribute));
  }

  private static String inherited(Node node, String attribute) {
    Element element = (Element) node;
    return element.hasAttribute(attribute)
        ? element.getAttribute(attribute)
        : inherited(node.getParentNode(), attribute);
  }
}
