package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.time.Dates;

/**
 * Whatever a file holds, it is read or refused as bad input. -Dpopdyn.fuzz=N makes a longer run.
 */
class TableFuzzTest {
  private static final int RUNS = Integer.getInteger("popdyn.fuzz", 400);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\n\n",
          "\"",
          "'",
          "-",
          "%",
          ".",
          "0",
          "1",
          "9999999999",
          "1,250",
          "1e400",
          "e-",
          "\u2212",
          "\u00a0",
          "\u0301",
          "\ufeff",
          "\uffff",
          "\0",
          "NA",
          "Total",
          "Note:",
          "# ",
          "sep=;\n",
          "stage",
          "y",
          "a",
          "31/12/2020",
          "Mar",
          "T25:61",
          "<",
          ">",
          "&",
          "</c>",
          "<row>",
          "<c>",
          "<f/>",
          " t=\"s\"",
          " s=\"7\"");
  private static final List<String> TABLES =
      List.of(
          "Title\nstage,y,a\ny,0,2\na,0.5,0.25\nTotal,0.5,2.25\n",
          "0;2\n0,5;0\n",
          "matrix,from,to,A\nm,y,a,0.5\nm,a,y,2\n",
          "\"y\" \"a\"\n\"y\" 0 2\n\"a\" 1 0\n",
          "");

  private final Random random = new Random(4);

  @TempDir Path folder;

  private String mutated(String text) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(text.isEmpty() ? 20 : 4); edits > 0; edits--) {
      int at = random.nextInt(changed.length() + 1);
      changed.replace(
          at,
          at + random.nextInt(3),
          random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    return changed.toString();
  }

  private Outcome read(byte[] bytes) {
    Outcome outcome = Outcome.of(folder, bytes, "matrix-model --data -");
    assertThat(outcome.status())
        .as(() -> outcome.messages() + new String(bytes, 0, Math.min(bytes.length, 200), UTF_8))
        .isIn(0, 2);
    return outcome;
  }

  @Test
  void text() {
    for (int run = 0; run < RUNS; run++) {
      read(mutated(TABLES.get(run % TABLES.size())).getBytes(run % 7 == 0 ? ISO_8859_1 : UTF_8));
    }
  }

  @Test
  void workbooks() throws IOException {
    Map<String, String> parts = WorkbookTest.parts(WorkbookTest.workbook("titled"));
    parts.keySet().removeIf(name -> name.contains("theme") || name.startsWith("docProps"));
    List<String> names = List.copyOf(parts.keySet());
    byte[] whole = WorkbookTest.zip(parts);
    for (int run = 0; run < RUNS / 8; run++) {
      Map<String, String> changed = new TreeMap<>(parts);
      changed.compute(
          run % 2 == 0 ? "xl/worksheets/sheet1.xml" : names.get(random.nextInt(names.size())),
          (name, xml) -> mutated(xml));
      read(WorkbookTest.zip(changed));
      byte[] broken = whole.clone();
      broken[broken.length - 1 - random.nextInt(run % 2 == 0 ? 600 : broken.length)] =
          (byte) random.nextInt();
      read(broken);
    }
  }

  @Test
  void numbersAndDates() {
    List<String> cells =
        List.of(
            "1.234,5 %",
            "-2.5e-3", "Mon, 3rd March 2020 1:05 pm", "31.03.2020", "2020-03-04T06:30:15.25+01:00");
    for (int run = 0; run < 5 * RUNS; run++) {
      String cell = CellText.clean(mutated(cells.get(run % cells.size())));
      assertThat(Double.isInfinite(CellText.number(cell))).as(cell).isFalse();
      try {
        Dates.parse(cell, Dates.evidentOrder(cell));
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("The calendar has no date");
      }
    }
  }

  @Test
  void aGiantName() {
    String name = "a" + "\u0301\u0316".repeat(100_000);
    assertThat(read(("y," + name + "\n0,1\n").getBytes(UTF_8)).messages())
        .contains("1,000 characters");
    assertThat(read(("stage,y\n" + name + ",1\n").getBytes(UTF_8)).messages())
        .contains("No row is named like a column");
  }

  @Test
  void aMillionColumns() {
    assertThat(read(("a,".repeat(1_000_000) + "\n1,2\n").getBytes(UTF_8)).messages())
        .contains("20,000 cells");
  }
}
