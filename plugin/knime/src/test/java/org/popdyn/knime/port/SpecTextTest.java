package org.popdyn.knime.port;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.ModelSpec;

class SpecTextTest {
  @Test
  void readsFormatOne() throws IOException {
    ModelSpec spec = SpecText.read(saved("spec-1-equations.txt"));
    assertThat(spec)
        .isEqualTo(
            new ModelSpec(
                ModelKind.DIFFERENTIAL,
                Role.BATCH,
                List.of("model"),
                List.of("N", "λ"),
                Map.of("r", 0.8, "K", Double.NaN),
                List.of("share")));
    assertThat(spec.parameters().keySet()).containsExactly("r", "K");
  }

  @Test
  void keepsInputsNamesAndTheCalendar() throws IOException {
    String text = "calendar days from 2020-03-01\ninput rain\nlet wet = 2 * rain\nN' = wet";
    ModelSpec spec = ModelSpec.of(Model.of(new EquationMember("model", text)));
    assertThat(SpecText.read(saved("spec-1-calendar.txt"))).isEqualTo(spec);
    assertThat(SpecText.write(spec)).isEqualTo(saved("spec-1-calendar.txt"));
  }

  @Test
  void keepsThePopulationsOfAModelWithContinuousAge() throws IOException {
    String text = "population n to age 3\nbirth n = 1\ndeath n = 1\ninit n = 1";
    ModelSpec spec = ModelSpec.of(Model.of(new EquationMember("model", text)));
    assertThat(SpecText.read(saved("spec-1-ages.txt")).populations()).containsExactly("n");
    assertThat(SpecText.read(saved("spec-1-ages.txt"))).isEqualTo(spec);
    assertThat(SpecText.write(spec)).isEqualTo(saved("spec-1-ages.txt"));
  }

  @Property(tries = 2000, seed = "9")
  void damagedTextIsReadOrRefusedInWords(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String sound = saved(random.nextBoolean() ? "spec-1-calendar.txt" : "spec-1-ages.txt");
    List<String> pieces =
        List.of("", "\t", "\n", "\\", "\\u", "-", "9".repeat(20), "NaN", "tallies");
    StringBuilder text = new StringBuilder(sound);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int place = random.nextInt(text.length());
      text.replace(place, place + random.nextInt(9), pieces.get(random.nextInt(pieces.size())));
    }
    try {
      ModelSpec spec = SpecText.readFrom(new StringReader(text.toString()));
      assertThat(SpecText.read(SpecText.write(spec))).isEqualTo(spec);
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageContaining("damaged");
    }
  }

  @Test
  void keepsUnknownStagesUnknown() throws IOException {
    ModelSpec unknown =
        new ModelSpec(ModelKind.MATRIX, Role.SEASONS, null, null, Map.of(), List.of("total"));
    assertThat(SpecText.read(saved("spec-1-unknown-stages.txt"))).isEqualTo(unknown);
    assertThat(SpecText.read(SpecText.write(unknown))).isEqualTo(unknown);
  }

  @Property(tries = 200)
  void readsBackAnyNamesAndValues(
      @ForAll @Size(max = 4)
          List<@Chars({'a', 'n', 'é', ' ', '"', '\\', '\t', '\n', '\r'}) String> names,
      @ForAll double value) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    names.forEach(name -> parameters.put(name, value / 3));
    ModelSpec spec = new ModelSpec(ModelKind.MAP, Role.BATCH, names, names, parameters, names);
    assertThat(SpecText.read(SpecText.write(spec))).isEqualTo(spec);
  }

  @ParameterizedTest
  @CsvSource({
    "spec 1, spec 2",
    "DIFFERENTIAL, UNHEARD_OF",
    "0.8, much",
    "outputs, other",
    "'\tNaN', ''"
  })
  void refusesALaterOrDamagedText(String sound, String changed) throws IOException {
    String text = saved("spec-1-equations.txt").replace(sound, changed);
    assertThatThrownBy(() -> SpecText.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Update PopDyn");
  }

  private static String saved(String name) throws IOException {
    try (InputStream in = SpecTextTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }
}
