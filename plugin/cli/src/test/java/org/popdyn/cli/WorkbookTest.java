package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbooks were written by other programs: see write.py beside them. */
class WorkbookTest {
  private static final String MATRIX =
      "stage,\u0153uf,small adult\n\u0153uf,0,0.3333333333333333\nsmall adult,0.807,0.5\n";

  @TempDir Path folder;

  static byte[] workbook(String name) throws IOException {
    try (InputStream in = WorkbookTest.class.getResourceAsStream("workbooks/" + name + ".xlsx")) {
      return in.readAllBytes();
    }
  }

  @BeforeEach
  void copy() throws IOException {
    for (String name :
        List.of("titled", "sheets", "inline", "shared", "dates-1900", "dates-1904")) {
      Files.write(folder.resolve(name + ".xlsx"), workbook(name));
    }
    Files.writeString(folder.resolve("clean.csv"), MATRIX);
  }

  private Outcome run(String command) {
    return Outcome.of(folder, "", command);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "titled.xlsx",
        "inline.xlsx",
        "shared.xlsx",
        "sheets.xlsx --sheet good_year",
        "sheets.xlsx#1"
      })
  void givesTheCleanModelToTheLastDigit(String file) {
    assertThat(run("matrix-model --data " + file).out())
        .isEqualTo(run("matrix-model --data clean.csv").result());
  }

  @Test
  void isKnownByItsContent() throws IOException {
    assertThat(Outcome.of(folder, workbook("titled"), "matrix-analysis --model -").out())
        .isEqualTo(run("matrix-analysis --model clean.csv").result());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dates-1900.xlsx", "dates-1904.xlsx"})
  void readsDatesInBothSystems(String file) throws IOException {
    Files.writeString(
        folder.resolve("m.pop"), "calendar years\nstart 2020\ninput rain\nN' = rain\ninit N = 0\n");
    Files.writeString(
        folder.resolve("rain.csv"), "date,rain\n2019-12-31,4\n2020-02-29 18:30,7.25\n");
    assertThat(run("set-parameters --model m.pop --series " + file).result())
        .isEqualTo(run("set-parameters --model m.pop --series rain.csv").result());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sheets.xlsx | 2 | has several sheets: 'Good year', 'Error'
          sheets.xlsx#Eror | 2 | Did you mean 'Error'?
          sheets.xlsx#Error | 2 | (cell B7 of sheet 'Error', column '\u0153uf') is '#DIV/0!'
          sheets.xlsx#Missing | 2 | (cell B7 of sheet 'Missing', column '\u0153uf') is missing
          sheets.xlsx#Formula | 2 | cell B7 of sheet 'Formula' has a formula, but not its result
          sheets.xlsx#Blank | 0 | (cell B7 of sheet 'Blank', column '\u0153uf') is empty and was read as 0
          titled.xlsx#Empty | 2 | There is nothing in titled.xlsx
          titled.xlsx | 0 | row 4 of sheet 'Rates' is taken as the top
          inline.xlsx | 0 | the sheet 'Matrix' is read
          clean.csv --sheet Rates | 2 | No input is a workbook
          """)
  void saysWhereAndWhat(String file, int status, String message) {
    Outcome outcome = run("matrix-model --data " + file);
    assertThat(outcome.messages()).contains(message);
    assertThat(outcome.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fullCalcOnLoad='1' | 0 | 9 | 2 | cell A2 of sheet 'Rates' has a formula, but not its result
          fullCalcOnLoad='1' | 0.5 | 9 | 0 |
          calcId='1' | 0 | 9 | 0 |
          calcMode='manual' | 0.5 | 9 | 0 |
          calcMode='manual' calcOnSave='0' | 0.5 | 9 | 0 | may be out of date
          calcId='1' | 0.5 | 1 | 0 | hidden columns are read like the others, such as that of cell A1
          """)
  void pointsOutResultsThatWereNotCalculatedAndColumnsThatAreHidden(
      String calculation, String result, int hidden, int status, String message)
      throws IOException {
    Map<String, String> parts =
        parts(
            withSheet(
                """
                <w><cols><col min='%d' max='16384' hidden='1'/></cols><sheetData>
                <row><c t='str'><v>r</v></c></row><row><c><f>1/2</f><v>%s</v></c></row>
                </sheetData></w>"""
                    .formatted(hidden, result)));
    parts.computeIfPresent(
        "xl/workbook.xml",
        (name, xml) -> xml.replaceFirst("<calcPr[^>]*>", "<calcPr " + calculation + "/>"));
    Files.write(folder.resolve("r.xlsx"), zip(parts));
    Files.writeString(folder.resolve("m.pop"), "param r = 1\nnext N = r * N\ninit N = 1\n");
    Outcome outcome = run("set-parameters --model m.pop --values r.xlsx#Rates");
    assertThat(outcome.status()).as(outcome.messages()).isEqualTo(status);
    assertThat(outcome.messages()).contains(message == null ? "" : message);
    assertThat(outcome.messages().isEmpty()).as(outcome.messages()).isEqualTo(message == null);
  }

  @Test
  void otherSpreadsheetsGetTheRemedy() throws IOException {
    assertThat(refusal(HexFormat.of().parseHex("d0cf11e0a1b11ae10000")))
        .contains(".xls", "password", "as CSV");
    assertThat(refusal(zip(Map.of("content.xml", "<a/>")))).contains(".ods", "as CSV");
    assertThat(refusal(zip(Map.of("table.csv", MATRIX)))).contains("unpack it");
    assertThat(refusal(Arrays.copyOf(workbook("titled"), 2000)))
        .contains("cannot be read as a workbook");
  }

  @Test
  void anEntityIsNeitherExpandedNorFetched() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "unrelated");
    for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'unrelated'")) {
      assertThat(
              refusal(
                  withSheet(
                      "<!DOCTYPE w [<!ENTITY e "
                          + entity
                          + ">]><w><sheetData><row><c t='str'><v>&e;</v></c></row></sheetData></w>")))
          .contains("no spreadsheet program writes")
          .doesNotContain("unrelated");
    }
  }

  @Test
  void whatWouldExhaustTheReaderIsRefused() throws IOException {
    assertThat(refusal(withSheet("<w>" + " ".repeat(3 << 20) + "</w>")))
        .contains("200 times its size");
    assertThat(refusal(withSheet("<a>".repeat(200)))).contains("damaged");
    assertThat(
            refusal(
                withSheet("<w><sheetData><row><c r='ZZZZZZZ1'><v>1</v></c></row></sheetData></w>")))
        .contains("damaged");
    assertThat(
            refusal(
                withSheet(
                    "<w><sheetData>"
                        + "<row><c r='XFD'><v>1</v></c></row>".repeat(3100)
                        + "</sheetData></w>")))
        .contains("50 million cells");
  }

  private String refusal(byte[] bytes) {
    Outcome outcome = Outcome.of(folder, bytes, "matrix-model --data -");
    assertThat(outcome.status()).isEqualTo(2);
    return outcome.messages();
  }

  private static byte[] withSheet(String xml) throws IOException {
    Map<String, String> parts = parts(workbook("titled"));
    parts.put("xl/worksheets/sheet1.xml", xml);
    return zip(parts);
  }

  static Map<String, String> parts(byte[] workbook) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
      }
    }
    return parts;
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
