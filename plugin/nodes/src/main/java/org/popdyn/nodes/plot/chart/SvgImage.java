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
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.plot.Plot;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a plot as SVG, in which text stays text that a drawing program can edit. */
final class SvgImage {
  private static final int DECIMALS = 2;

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
    SVGGraphics2D g = new SVGGraphics2D(context, false);
    g.setSVGCanvasSize(new Dimension(page.width(), page.height()));
    Dimension size = new Dimension(page.layoutWidth(), page.layoutHeight());
    Theme.chart(sheet).draw(g, new Rectangle(size));
    Element root = g.getRoot();
    root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
    return root;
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
