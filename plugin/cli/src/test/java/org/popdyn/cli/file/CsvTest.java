package org.popdyn.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

class CsvTest {
  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  private Table read(byte[] bytes, DecimalMark mark) throws IOException {
    return CsvTable.read(
        new TextFile("a.csv", () -> new ByteArrayInputStream(bytes)), mark, monitor);
  }

  /** A slash stands for the end of a line. */
  private Table read(String lines) throws IOException {
    return read(lines.replace('/', '\n').getBytes(UTF_8), DecimalMark.UNKNOWN);
  }

  private static List<Double> numbers(Table table, int column) {
    List<Double> numbers = new ArrayList<>();
    table.forEachRow(row -> numbers.add(row.number(column)));
    return numbers;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stage,rate/a,0.25/b,2", "\ufeffstage,rate\r/a,0.25\r/b,2\r/", "stage;rate/a;0,25/b;2",
            "stage;rate/a;0.25/b;2",
        "stage\trate/a\t0,25/b\t2", "sep=;/stage;rate/a;0,25/b;2",
            "\"stage\" , \"rate\"/ a , 2.5E-1 //b,+2/,/", "stage,rate,,/a,\"0,25\",,/b,2,,"
      })
  void tablesAsPeopleSaveThemGiveTheSameNumbers(String lines) throws IOException {
    Table table = read(lines);
    assertThat(table.spec().columns()).containsExactly(Column.text("stage"), Column.number("rate"));
    assertThat(numbers(table, 1)).containsExactly(0.25, 2.0);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void accentsSurviveEachEncoding(String charset) throws IOException {
    assertThat(
            read("gr\u00f6\u00dfe,n\n1,2".getBytes(Charset.forName(charset)), DecimalMark.UNKNOWN)
                .spec()
                .names())
        .containsExactly("gr\u00f6\u00dfe", "n");
  }

  @Test
  void aTitleIsSkippedWithAWarningAndLinesKeepTheirNumbers() throws IOException {
    List<String> places = new ArrayList<>();
    read("Counts of 2024//stage,rate/a,1").forEachRow(row -> places.add(row.place()));
    assertThat(places).containsExactly("line 4");
    assertThat(warnings).singleElement().asString().contains("line 3 is taken as the top");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,b/1,2/1,2,3 | line 3 has 3 cells
      a,b/1,2/1/3,4 | line 3 has 1 cell
      a,a/1,2 | line 1 must hold a name for each column
      a;b/1.5;2,5 | both a point ('1.5' in line 2) and a comma
      a;b/1.250;2 | decimals or for thousands
      a,b/"1,250",2 | decimals or for thousands
      ` / ` | There is nothing in a.csv
      """)
  void whatIsInDoubtIsRefused(String lines, String message) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theUserCanSettleTheDoubt() throws IOException {
    assertThat(numbers(read("a;b\n1.250;2".getBytes(UTF_8), DecimalMark.POINT), 0))
        .containsExactly(1.25);
  }

  @Test
  void aSpreadsheetIsRecognisedAsNoText() {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 20, 0}, DecimalMark.UNKNOWN))
        .hasMessageContaining("save it as CSV");
  }

  @Test
  void aNameNeverBecomesAFormula() {
    StringWriter out = new StringWriter();
    new CsvSink(
        out, new TableSpec(Stream.of("=1+1", "@a", "-5", "a,b").map(Column::number).toList()));
    assertThat(out).hasToString("'=1+1,'@a,-5,\"a,b\"\n");
  }

  @Property(seed = "8", tries = 300)
  void whatIsWrittenIsReadBack(@ForAll("names") String name, @ForAll long bits) throws IOException {
    double value = Double.longBitsToDouble(bits);
    StringWriter out = new StringWriter();
    TableSpec spec = new TableSpec(List.of(Column.number("time"), Column.number(name)));
    CsvSink sink = new CsvSink(out, spec);
    sink.number(1);
    sink.number(value);
    sink.endRow();
    Table table = read(out.toString().getBytes(UTF_8), DecimalMark.UNKNOWN);
    assertThat(table.spec().names()).containsExactly("time", name);
    assertThat(numbers(table, 1).get(0) + 0.0).isEqualTo(Double.valueOf(value + 0.0));
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings()
        .withChars("a,;|\"'=-\n")
        .ofMaxLength(6)
        .map(text -> (text + "z").strip());
  }
}
