package org.popdyn.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.CellText;

/**
 * Reads an XML file within a workbook, element by element. It follows no reference and expands no
 * entity, and whatever the file holds takes little memory.
 */
final class XmlPart implements Closeable {
  /** Sheets shrink to about a tenth. What shrinks far more was made to exhaust its reader. */
  private static final int MOST_SHRINKING = 200;

  private static final long LARGEST = 1L << 29;
  private static final int LONGEST_PIECE = 1 << 20;
  private static final int DEEPEST = 100;
  private static final int MOST_NAMES = 5000;

  private final Metered bytes;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private int depth;
  private String name = "";

  /** The text since the latest tag but one. */
  private final StringBuilder text = new StringBuilder();

  XmlPart(ZipFile zip, ZipEntry entry) throws IOException {
    if (entry.getSize()
        > Math.min(LARGEST, LONGEST_PIECE + MOST_SHRINKING * entry.getCompressedSize())) {
      throw new ZipException(
          "a part of it unpacks to more than 512 MB or 200 times its size, which are the limits");
    }
    bytes = new Metered(zip.getInputStream(entry), entry.getSize());
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer Javas count each &amp; towards these. With no DTD there is nothing to expand.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    // Given bytes, the parser prints its complaints about them.
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, UTF_8));
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    try {
      xml = factory.createXMLStreamReader(reader);
    } catch (XMLStreamException e) {
      throw damaged();
    }
  }

  /** Goes to the next start or end of an element, if there is one. */
  boolean next() throws IOException {
    text.setLength(0);
    try {
      while (xml.hasNext()) {
        bytes.sincePiece = 0;
        switch (xml.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            name = local(xml.getLocalName());
            for (int i = 0; i < xml.getAttributeCount(); i++) {
              local(xml.getAttributePrefix(i) + ":" + xml.getAttributeLocalName(i));
            }
            require(++depth <= DEEPEST);
            return true;
          }
          case XMLStreamConstants.END_ELEMENT -> {
            name = local(xml.getLocalName());
            depth--;
            return true;
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            require(text.length() <= LONGEST_PIECE);
          }
          case XMLStreamConstants.PROCESSING_INSTRUCTION -> local(xml.getPITarget());
          case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE -> throw damaged();
          default -> {}
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw damaged();
    }
  }

  /** A name without its prefix. The parser keeps every name that it meets, so they are counted. */
  private String local(String qualified) throws IOException {
    require(!names.add(qualified) || names.size() <= MOST_NAMES);
    return qualified.substring(qualified.indexOf(':') + 1);
  }

  boolean starts(String element) {
    return xml.isStartElement() && name.equals(element);
  }

  boolean ends(String element) {
    return xml.isEndElement() && name.equals(element);
  }

  /** An attribute of the element that starts here; empty if it has none. */
  String attribute(String key) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String qualified = xml.getAttributeLocalName(i);
      if (qualified.equals(key) || qualified.endsWith(":" + key)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean isSet(String key) {
    return List.of("1", "true").contains(attribute(key));
  }

  /** The text of the element that ends here. */
  String text() {
    return text.toString();
  }

  /**
   * Reads a string that may be in several formats to the end of its element, without any phonetics.
   */
  String string(String element) throws IOException {
    StringBuilder string = new StringBuilder();
    boolean phonetic = false;
    while (next() && !ends(element)) {
      phonetic = starts("rPh") || (phonetic && !ends("rPh"));
      if (ends("t") && !phonetic) {
        require(string.append(text).length() <= LONGEST_PIECE);
      }
    }
    return CellText.clean(string.toString().replace("_x000D_", "").replace("_x005F_", "_"));
  }

  /** The whole number that the text spells, which must be below a bound. */
  static int index(String text, int bound) throws IOException {
    double value = Numbers.parse(text);
    require(value >= 0 && value < bound && value == Math.rint(value));
    return (int) value;
  }

  static void require(boolean sound) throws IOException {
    if (!sound) {
      throw damaged();
    }
  }

  static IOException damaged() {
    return new ZipException("it is damaged, or holds what no spreadsheet program writes");
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  /** Ends with an error where there is more than was declared, or a tag or a comment has no end. */
  private static final class Metered extends FilterInputStream {
    private long left;
    int sincePiece;

    Metered(InputStream in, long size) {
      super(in);
      left = size;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      left -= Math.max(0, count);
      sincePiece += Math.max(0, count);
      require(left >= 0 && sincePiece <= LONGEST_PIECE);
      return count;
    }
  }
}
