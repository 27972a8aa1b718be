package org.popdyn.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Run;

class ModelFileTest {
  private static String fixture(String name) throws IOException {
    try (InputStream in =
        ModelFileTest.class.getResourceAsStream(
            name.startsWith("/") ? name : "/format-1/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void savedMatricesOfFormat1OpenWhole() throws IOException {
    Model model = ModelFile.read(fixture("matrices.pop"));
    MatrixMember wet = (MatrixMember) model.member("wet \"year\"");
    assertThat(model.role()).isEqualTo(Role.ENVIRONMENTS);
    assertThat(model.clock()).isEqualTo(new Clock(LocalDate.of(2000, 1, 1), Clock.Unit.YEAR));
    assertThat(model.series())
        .containsExactly(
            new Series("rain", Series.Use.STEPWISE_INPUT, List.of(0.0), List.of(310.5)));
    assertThat(wet.states()).containsExactly("young", "old ones");
    assertThat(wet.start()).containsExactly(entry("young", 10.0));
    assertThat(wet.matrix().rate(1, 0)).isEqualTo(2);
    assertThat(wet.split().survival().rate(0, 1)).isEqualTo(0.3);
    assertThat(((MatrixMember) model.member("dry")).problem()).isEqualTo("A cell is missing.");
  }

  @Test
  void savedModelTextOfFormat1StillRuns() throws IOException {
    assertThat(Run.project(fixture("text.pop"), 2).column(1)).containsExactly(3, 6, 12);
    assertThat(Run.project(fixture("archived-text.pop"), 2).column(1)).containsExactly(3, 6, 12);
  }

  @Test
  void savedSeriesOfFormat2KeepTheirExtensions() throws IOException {
    String saved = fixture("/format-2/series.pop");
    Model model = ModelFile.read(saved);
    assertThat(model.clock()).isEqualTo(Clock.YEARS);
    assertThat(model.series())
        .containsExactly(
            new Series(
                "rain",
                Series.Use.STEPWISE_INPUT,
                List.of(2000.0, 2001.0),
                List.of(310.5, 280.0),
                Series.Extension.MEAN,
                Series.Extension.REPEAT),
            new Series("N", Series.Use.HISTORY, List.of(1999.0, 2000.0), List.of(5.0, 7.0)));
    assertThat(ModelFile.write(model)).isEqualTo(saved);
    assertThatThrownBy(() -> ModelFile.read(saved.replace("MEAN REPEAT", "MEAN")))
        .hasMessageContaining("damaged");
  }

  @Test
  void aModelThatNeedsNoNewerFormatKeepsTheFirst() throws IOException {
    assertThat(ModelFile.write(ModelFile.read(fixture("matrices.pop"))))
        .startsWith("# PopDyn model format 1\n");
  }

  @Test
  void savedModelTextOfFormat3StillRuns() throws IOException {
    String saved = fixture("/format-3/harvest.pop");
    assertThat(Run.project(saved, 2).column(1)).containsExactly(3, 5, 9);
    assertThat(ModelFile.write(ModelFile.read(saved))).isEqualTo(saved);
  }

  @Test
  void aSavedModelOfFormat4KeepsItsPopulationsAndSeries() throws IOException {
    String saved = fixture("/format-4/ages.pop");
    Model model = ModelFile.read(saved);
    assertThat(model.typical().populations()).containsExactly("deer");
    assertThat(model.equations().stateNames()).containsExactly("grass", "shot");
    assertThat(ModelFile.write(model)).isEqualTo(saved);
  }

  @Test
  void aSavedModelOfFormat5KeepsItsUncertainty() throws IOException {
    String saved = fixture("/format-5/fitted.pop");
    Model model = ModelFile.read(saved);
    assertThat(model.uncertainty().draw(1)).isEqualTo(Map.of("r", 0.6, "K", 90.0));
    assertThat(ModelFile.write(model)).isEqualTo(saved);
    assertThatThrownBy(() -> ModelFile.read(saved.replace("@draw 0.6 90", "@draw 0.6")))
        .hasMessageContaining("damaged");
  }

  @Test
  void aParameterThatIsSetIsNoLongerUncertain() throws IOException {
    Model model = ModelFile.read(fixture("/format-5/fitted.pop"));
    Model set = model.map(member -> member.withParameters(Map.of("r", 1.0)));
    assertThat(set.uncertainty().draw(1)).isEqualTo(Map.of("K", 90.0));
    assertThat(set.map(member -> member.withParameters(Map.of("K", 1.0))).uncertainty()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = 1;tally taken | 3
      `big ones`' = 1 | 3
      next N = N;at 2: N = 0 | 3
      stages a;season wet;survive a -> a = 1;every 1 after wet: a = 0 | 3
      population n;birth n = 1;death n = 1;init n = exp(-age) | 4
      N' = 1;at 2: N = 0 | 1
      population' = birth;param birth = 1 | 1
      tally' = after;param after = 1 # `old` | 1
      """)
  void textNamesTheOldestFormatThatCanHoldIt(String lines, int version) {
    String text = lines.replace(';', '\n') + "\n";
    String header = "# PopDyn model format " + version + "\n";
    assertThat(ModelFile.write(ModelFile.read(text))).isEqualTo(header + text);
    assertThat(ModelFile.write(ModelFile.read("# PopDyn model format 1\n" + text)))
        .isEqualTo(header + text);
    assertThat(ModelFile.archive(ModelFile.read(text))).startsWith(header);
  }

  @Test
  void aNewerOrTruncatedFileIsRefused() throws IOException {
    String cut = fixture("matrices.pop").replace("@end\n", "");
    assertThatThrownBy(() -> ModelFile.read(cut)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> ModelFile.read("# PopDyn model format 6\ny' = 1"))
        .hasMessageContaining("newer PopDyn");
  }

  @Property(seed = "4", tries = 300)
  void anyNameAndRateSurviveSaving(
      @ForAll String name,
      @ForAll String stage,
      @ForAll @DoubleRange(min = 0, max = 1e9) @Scale(12) double rate) {
    Model model =
        Model.of(
            MatrixMember.of(
                name,
                List.of("a" + stage, "b"),
                SparseMatrix.of(2, cells -> cells.visit(0, 1, rate))));
    assertThat(ModelFile.read(ModelFile.archive(model))).isEqualTo(model);
  }

  @Test
  void settingAValueRewritesOnlyThatValue() {
    EquationMember member =
        new EquationMember(
            "m", "param a = 1 + 1, b = 2 * a # note\nx' = a^2\ny' = b\nhistory x = 1\ninit y = 4");
    EquationMember changed =
        member.withParameters(Map.of("a", -3.0)).withStart(Map.of("x", 7.0, "y", 0.5));
    assertThat(changed.text())
        .isEqualTo(
            "param a = -3, b = 2 * a # note\nx' = a^2\ny' = b\nhistory x = 1\ninit y = 0.5\ninit x = 7\n");
    assertThat(changed.parameters()).containsEntry("b", -6.0);
  }
}
