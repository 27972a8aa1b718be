package org.popdyn.nodes.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.PlotNode;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;

/** A parser of ours, with the input that it is fed. It must accept that, or refuse it in words. */
enum Target {
  TYPED_MODELS(dice -> dice.changed(Samples.MODELS), Target::model),
  RANDOM_MODELS(Grammar::model, Target::model),
  DAMAGED_RANDOM_MODELS(dice -> dice.changed(List.of(Grammar.model(dice))), Target::model),
  ARCHIVES(dice -> dice.changed(Samples.ARCHIVES), Target::model),
  VIEWS(dice -> dice.changed(Samples.VIEWS), Target::view),
  SETTINGS(
      dice ->
          dice.changed(
              List.of(
                  "1.5",
                  "true",
                  "r=1, \"a,b\"=2e3",
                  "1, 2;3",
                  "r=1:3:16:log",
                  "2020-03-31T12:00",
                  "31/03/2020, 1 May 2021",
                  "2 × 10⁻³",
                  "a=b, c",
                  "")),
      Target::settings),
  FILTERS(
      dice -> dice.changed(List.of("site=a, time<=2", "day>2020-01-01", "N!=3, site=\"b\"")),
      Target::filter),
  EXPRESSIONS(
      dice -> dice.changed(List.of("g = next adult / adult; s²", "if(`adult` > 1, t, s(t - 1))")),
      text ->
          BriefRun.of(
              "evaluate",
              Map.of("model", Samples.PLOVERS),
              Map.of("expressions", text, "vary", "s", "from", "0", "to", "1"))),
  PARTS(
      dice ->
          dice.changed(
              List.of(
                  Samples.PARTS.rows().stream()
                      .map(row -> String.join(",", row))
                      .collect(Collectors.joining("\n")))),
      Target::parts);

  private interface Parser {
    void read(String text) throws IOException;
  }

  private final Function<Mutator, String> source;
  private final Parser parser;

  Target(Function<Mutator, String> source, Parser parser) {
    this.source = source;
    this.parser = parser;
  }

  String input(Mutator dice) {
    return source.apply(dice);
  }

  /** Whether the input is accepted. Any exception that comes out of here is a fault. */
  boolean accepts(String input) {
    try {
      parser.read(input);
      return true;
    } catch (PopDynException | IOException refusal) {
      assertThat(refusal.getMessage()).isNotBlank().doesNotContain("java.lang");
      return false;
    }
  }

  private static void model(String text) {
    Model model = ModelFile.read(text);
    assertThat(ModelFile.read(ModelFile.archive(model))).isEqualTo(model);
    assertThat(ModelSpec.of(model).kind()).isEqualTo(model.kind());
    String solver =
        switch (model.kind()) {
          case DIFFERENTIAL -> "simulate";
          case AGE -> "solve-age";
          default -> "project";
        };
    BriefRun.of(
        solver, Map.of("model", model), Map.of("steps", "4", "to", "2", "tolerance", "1e-3"));
  }

  private static void view(String text) throws IOException {
    String id = text.startsWith("PopDyn plot") ? "plot-series" : "plot-life-cycle";
    PlotNode node = (PlotNode) Nodes.withId(id).orElseThrow();
    Figure figure = node.restore(new ByteArrayInputStream(text.getBytes(UTF_8)));
    figure.save(OutputStream.nullOutputStream());
    figure.writeSvg(OutputStream.nullOutputStream());
  }

  /** Every type is tried. The text counts as accepted if it is a number. */
  private static void settings(String text) {
    Map<Class<?>, SettingType<?>> types = new HashMap<>();
    Nodes.all().stream()
        .flatMap(node -> node.definition().settings().stream())
        .map(Setting::type)
        .forEach(type -> types.putIfAbsent(type.getClass(), type));
    types.values().forEach(type -> checkReadsBack(type, text));
    Decimal.ANY.parse(text);
  }

  private static <T> void checkReadsBack(SettingType<T> type, String text) {
    String written;
    try {
      written = type.format(type.parse(text));
    } catch (BadInputException refusal) {
      return;
    }
    assertThat(type.format(type.parse(written))).isEqualTo(written);
  }

  private static void filter(String text) {
    TestTable table =
        TestTable.parse("time,N,site,day\n1,3,a,2020-01-01\n2,4,a,2020-01-02\n3,,b,2020-01-03");
    BriefRun.of(
        "plot-series", Map.of("data", table), Map.of("filter", text, "x", "time", "y", "N"));
  }

  /** Each row gets a true checksum, or no damage would pass it. */
  private static void parts(String text) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      String[] cells = (line + ",,,,").split(",", -1);
      String numbers = cells[4].replaceFirst("^\\S*", "");
      CRC32 sum = new CRC32();
      sum.update((String.join(" ", List.of(cells).subList(0, 4)) + numbers).getBytes(UTF_8));
      String signed = "c" + Long.toHexString(sum.getValue()) + numbers;
      rows.add(List.of(cells[0], cells[1], cells[2], cells[3], signed));
    }
    Map<String, String> settings = new HashMap<>();
    Samples.ANALYSIS.forEach(each -> settings.put(each.split("=", 2)[0], each.split("=", 2)[1]));
    BriefRun.of(
        "viability",
        Map.of("model", Samples.PLOVERS, "parts", new TestTable(Samples.PARTS.spec(), rows)),
        settings);
  }
}
