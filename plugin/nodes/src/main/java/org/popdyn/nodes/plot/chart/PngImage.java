package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.plot.Plot;

/** Writes a plot as PNG. */
final class PngImage {
  private static final String FORMAT = "javax_imageio_png_1.0";
  private static final double METRES_PER_INCH = 0.0254;

  private PngImage() {}

  static void write(Plot sheet, Page page, OutputStream out) throws IOException {
    BufferedImage image = draw(sheet, page);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    // The encoder would replace the reason for a failed write, such as a full disk, with its own.
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(encoded)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(FORMAT, resolution(page));
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    encoded.writeTo(out);
  }

  private static BufferedImage draw(Plot sheet, Page size) {
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.scale(
        (double) size.width() / size.layoutWidth(), (double) size.height() / size.layoutHeight());
    Theme.chart(sheet).draw(g, new Rectangle(size.layoutWidth(), size.layoutHeight()));
    g.dispose();
    return image;
  }

  private static IIOMetadataNode resolution(Page size) {
    String perMetre = Long.toString(Math.round(size.dpi() / METRES_PER_INCH));
    IIOMetadataNode physical = new IIOMetadataNode("pHYs");
    physical.setAttribute("pixelsPerUnitXAxis", perMetre);
    physical.setAttribute("pixelsPerUnitYAxis", perMetre);
    physical.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    root.appendChild(physical);
    return root;
  }
}
