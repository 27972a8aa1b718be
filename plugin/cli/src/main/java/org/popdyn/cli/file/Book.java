package org.popdyn.cli.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What the sheets of a workbook share: their names, the strings, the formats and the calendar. */
final class Book {
  private static final int MOST_ITEMS = 100_000;
  private static final int MOST_SHEETS = 2000;

  /** Of all strings together, where each counts for some more characters than it has. */
  private static final int MOST_CHARACTERS = 1 << 25;

  private static final int CHARACTERS_A_STRING = 24;

  /** A sheet, and the part that holds its cells. */
  record Tab(String name, boolean hidden, String part) {}

  private record Link(String type, String part) {}

  final List<Tab> tabs = new ArrayList<>();
  final List<String> strings = new ArrayList<>();
  final List<CellFormat> formats = new ArrayList<>();
  boolean from1904;

  /** Whether the writer left the formulas to whoever opens the workbook, as scripts do. */
  boolean awaitsCalculation;

  /** Whether its formulas are calculated only on request, and not even for saving. */
  boolean mayBeStale;

  private final ZipFile zip;
  private long characters;

  Book(ZipFile zip) throws IOException {
    this.zip = zip;
    String main = parts(links(""), "/officeDocument").findFirst().orElseThrow(XmlPart::damaged);
    Map<String, Link> links = links(main);
    try (XmlPart xml = open(main)) {
      while (xml.next()) {
        from1904 |= xml.starts("workbookPr") && xml.isSet("date1904");
        if (xml.starts("calcPr")) {
          awaitsCalculation = xml.isSet("fullCalcOnLoad");
          mayBeStale =
              xml.attribute("calcMode").equals("manual")
                  && List.of("0", "false").contains(xml.attribute("calcOnSave"));
        }
        Link link = xml.starts("sheet") ? links.get(xml.attribute("id")) : null;
        if (link != null && link.type().endsWith("/worksheet")) {
          tabs.add(
              new Tab(
                  kept(xml.attribute("name")),
                  List.of("hidden", "veryHidden").contains(xml.attribute("state")),
                  link.part()));
          XmlPart.require(tabs.size() <= MOST_SHEETS);
        }
      }
    }
    for (String part : parts(links, "/sharedStrings").limit(1).toList()) {
      try (XmlPart xml = open(part)) {
        while (xml.next()) {
          if (xml.starts("si")) {
            strings.add(kept(xml.string("si")));
          }
        }
      }
    }
    for (String part : parts(links, "/styles").limit(1).toList()) {
      readFormats(part);
    }
  }

  XmlPart open(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw XmlPart.damaged();
    }
    return new XmlPart(zip, entry);
  }

  private Stream<String> parts(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type) && zip.getEntry(link.part()) != null)
        .map(Link::part);
  }

  /**
   * The parts to which one refers, by their IDs. A target is only ever a name within the workbook.
   */
  private Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Link> links = new LinkedHashMap<>();
    try (XmlPart xml = open(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
      while (xml.next()) {
        if (xml.starts("Relationship") && !xml.attribute("TargetMode").equals("External")) {
          String target = xml.attribute("Target");
          links.put(
              kept(xml.attribute("Id")),
              new Link(
                  kept(xml.attribute("Type")),
                  kept(target.startsWith("/") ? target.substring(1) : folder + target)));
          XmlPart.require(links.size() <= MOST_ITEMS);
        }
      }
    }
    return links;
  }

  private void readFormats(String part) throws IOException {
    Map<Integer, CellFormat> own = new HashMap<>();
    try (XmlPart xml = open(part)) {
      boolean ofCells = false;
      while (xml.next() && !xml.ends("cellXfs")) {
        ofCells |= xml.starts("cellXfs");
        if (xml.starts("numFmt") || (ofCells && xml.starts("xf"))) {
          String given = xml.attribute("numFmtId");
          int id = given.isEmpty() ? 0 : XmlPart.index(given, MOST_ITEMS);
          if (ofCells) {
            formats.add(own.getOrDefault(id, CellFormat.builtIn(id)));
            XmlPart.require(formats.size() <= MOST_ITEMS);
          } else {
            own.put(id, CellFormat.of(xml.attribute("formatCode")));
          }
        }
      }
    }
  }

  /** Counts text that stays in memory. */
  private String kept(String text) throws IOException {
    characters += text.length() + CHARACTERS_A_STRING;
    if (characters > MOST_CHARACTERS) {
      throw new ZipException(
          "it has more text than the limit, which is about a million different words");
    }
    return text;
  }
}
