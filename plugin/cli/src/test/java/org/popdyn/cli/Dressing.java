package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Saves a clean table as a person might, with habits that are drawn at random. */
final class Dressing {
  private final Random random;
  private final String separator;
  private final boolean commas;
  private final boolean quotes;
  private final boolean spaces;
  private final Charset charset;

  Dressing(long seed) {
    random = new Random(seed);
    separator = pick(",", ";", "\t");
    commas = !separator.equals(",") && random.nextBoolean();
    quotes = random.nextInt(4) == 0;
    spaces = random.nextInt(3) == 0;
    charset = Charset.forName(pick("UTF-8", "UTF-8", "x-UTF-16LE-BOM", "windows-1252"));
  }

  /** The file for lines that have commas between their cells. */
  byte[] of(String clean) {
    List<List<String>> rows = clean.lines().map(line -> List.of(line.split(",", -1))).toList();
    int width = rows.get(0).size();
    int spare = random.nextInt(3);
    String margin = random.nextInt(5) == 0 ? separator : "";
    String empty = margin + separator.repeat(width + spare - 1);
    List<String> lines = new ArrayList<>();
    if (random.nextInt(8) == 0) {
      lines.add("sep=" + separator);
    }
    if (random.nextBoolean()) {
      lines.add(
          pick(
              "Field data" + empty.substring(margin.length()),
              "Table 2",
              "Made up in May, for a test",
              "# made up; not real"));
      if (random.nextBoolean()) {
        lines.add(pick("", empty));
      }
    }
    for (List<String> row : rows) {
      lines.add(
          margin
              + row.stream().map(this::cell).collect(Collectors.joining(separator))
              + separator.repeat(spare));
      if (random.nextInt(8) == 0) {
        lines.add(pick("", empty));
      }
    }
    if (random.nextInt(3) == 0) {
      lines.add(
          pick(
              "Source: our own imagination",
              "* rounded to two digits" + empty,
              "All figures are invented." + empty));
    }
    String end = pick("\n", "\r\n", "\r");
    String mark = charset.equals(UTF_8) ? pick("", "\ufeff") : "";
    return (mark + String.join(end, lines) + pick("", end, end + empty + end)).getBytes(charset);
  }

  private String cell(String clean) {
    String cell = clean;
    if (cell.matches("0\\.\\d+") && random.nextInt(4) == 0) {
      cell = new BigDecimal(cell).movePointRight(2).toPlainString() + pick("%", " %");
    }
    if (commas && cell.matches("-?\\d+\\.\\d+ ?%?")) {
      cell = cell.replace('.', ',');
    }
    if (!charset.name().startsWith("windows") && random.nextBoolean()) {
      cell = Normalizer.normalize(cell, Normalizer.Form.NFD).replaceFirst("^-", "\u2212");
    }
    if (spaces) {
      cell = pick("", " ", "\u00a0") + cell.replace(" ", pick(" ", "\u00a0")) + pick("", " ");
    }
    return quotes ? '"' + cell + '"' : cell;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
