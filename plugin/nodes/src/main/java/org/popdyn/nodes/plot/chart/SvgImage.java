package org.popdyn.nodes.plot.chart;

import java.awt.Dimension;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.jfree.chart.plot.Plot;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Print;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a plot as SVG, in which text stays text that a drawing program can edit. */
final class SvgImage {
  private static final int DECIMALS = 2;
  private static final double USUAL_FINENESS = 2;

  private SvgImage() {}

  static void write(Plot sheet, Page page, OutputStream out) throws IOException {
    // Batik's own writer adds a DOCTYPE, which makes some readers fetch a DTD.
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(draw(sheet, page)), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(innermost(e).getMessage(), e);
    }
  }

  private static Element draw(Plot sheet, Page page) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
    context.setComment(null);
    context.setImageHandler(new Embedder());
    context.setPrecision(DECIMALS);
    Dimension size = new Dimension(page.layoutWidth(), page.layoutHeight());
    SvgCanvas g = new SvgCanvas(context, size);
    g.setSVGCanvasSize(new Dimension(page.width(), page.height()));
    Print print = page.print();
    Hint.FINENESS.set(g, print == null ? USUAL_FINENESS : page.scale());
    Theme.chart(sheet).draw(g, new Rectangle(size));
    Element root = g.root();
    if (print != null) {
      double height =
          print.height() == Print.TO_SUIT
              ? print.width() * page.height() / page.width()
              : print.height();
      root.setAttribute("width", millimetres(print.width()));
      root.setAttribute("height", millimetres(height));
    }
    return root;
  }

  private static String millimetres(double length) {
    return Numbers.exact(Math.rint(100 * length) / 100) + "mm";
  }

  /** Puts a raster into the file itself. Batik's own way needs its codecs, which we do not ship. */
  private static final class Embedder extends DefaultImageHandler {
    @Override
    protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
        ImageIO.write((RenderedImage) image, "png", stream);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      String data = Base64.getEncoder().encodeToString(png.toByteArray());
      element.setAttributeNS(
          XLINK_NAMESPACE_URI, XLINK_HREF_QNAME, "data:image/png;base64," + data);
    }
  }

  private static Document newDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK has no XML support", e);
    }
  }

  private static Throwable innermost(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : innermost(cause);
  }
}
