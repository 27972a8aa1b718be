package org.popdyn.knime.studies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.cli.Main;
import org.popdyn.cli.Terminal;

/** The tables that a study's commands write, and the figures that a test has found true. */
final class Results {
  private final Path folder;
  private final Set<String> confirmed = new HashSet<>();

  /** Runs the commands in this process. None may say a word. */
  Results(Study study, Path folder) {
    this.folder = folder;
    for (List<String> command : study.commands(study.folder())) {
      ByteArrayOutputStream said = new ByteArrayOutputStream();
      PrintStream messages = new PrintStream(said, true, UTF_8);
      int status =
          Main.run(
              command, new Terminal(InputStream.nullInputStream(), said, messages, false, folder));
      assertThat(said.toString(UTF_8)).as("%s", command).isEmpty();
      assertThat(status).isZero();
      assertThat(folder.resolve(command.get(command.size() - 1))).isNotEmptyFile();
    }
  }

  /** The rows that meet all conditions, which are written as in {@code time=17}. */
  static List<NamedCsvRecord> rows(Path file, String... conditions) throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream()
          .filter(
              row ->
                  Stream.of(conditions)
                      .map(condition -> condition.split("=", 2))
                      .allMatch(sides -> row.getField(sides[0]).equals(sides[1])))
          .toList();
    }
  }

  List<NamedCsvRecord> rows(String file, String... conditions) throws IOException {
    return rows(folder.resolve(file), conditions);
  }

  String text(String file, String column, String... conditions) throws IOException {
    List<NamedCsvRecord> rows = rows(file, conditions);
    assertThat(rows).as("%s where %s", file, List.of(conditions)).hasSize(1);
    return rows.get(0).getField(column);
  }

  double number(String file, String column, String... conditions) throws IOException {
    return Double.parseDouble(text(file, column, conditions));
  }

  /** The result must be the truth to five digits, and the study must quote it rightly rounded. */
  void confirm(String quoted, double result, double truth) {
    confirm(quoted, result, truth, 1e-5 * Math.abs(truth));
  }

  void confirm(String quoted, double result, double truth, double error) {
    assertThat(result).as(quoted).isCloseTo(truth, within(error));
    BigDecimal figure = new BigDecimal(quoted.replace(",", ""));
    assertThat(Stream.of(result, truth))
        .map(value -> BigDecimal.valueOf(value).setScale(figure.scale(), RoundingMode.HALF_EVEN))
        .containsOnly(figure);
    confirmed.add(quoted);
  }

  /** The risk at year 50 may differ from the truth by four of its standard errors. */
  void confirmRisk(String quoted, String scenario, double truth) throws IOException {
    String[] row = {"scenario=" + scenario, "time=50"};
    double error = 4 * number("risk.csv", "extinct_se", row);
    confirm(quoted, number("risk.csv", "extinct", row), truth, error);
  }

  Set<String> confirmed() {
    return confirmed;
  }
}
