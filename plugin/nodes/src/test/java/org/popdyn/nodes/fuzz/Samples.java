package org.popdyn.nodes.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** Sound input of each kind, for the fuzzer to start from. */
final class Samples {
  private static final Path ROOT = Path.of(System.getProperty("popdyn.root"));
  private static final int LONGEST = 12_000;

  static final List<String> MODELS =
      files("examples", ".*\\.pop").stream().map(text -> text.replaceAll("#.*", "")).toList();
  static final List<String> VIEWS = files("test-workflows", "figure");
  static final List<String> ARCHIVES =
      List.of(
          ModelFile.archive(
              node("matrix-model").input("data", example("made-up-years.csv")).run().outputModel()),
          ModelFile.archive(
              node("set-parameters")
                  .input(ModelFile.read(read(ROOT.resolve("examples/made-up-grazers.pop"))))
                  .input("series", TestTable.parse("date,rain\n2000-01-01,1\n2030-01-01,2"))
                  .also("series-after=repeat")
                  .run()
                  .outputModel()),
          """
          # PopDyn model format 5
          @role BATCH
          @equations "m"
          @text "param r = 1, z = 0"
          @text "next N = r * N"
          @text "init N = 1"
          @uncertain "r"
          @estimates 1
          @draw 0.9
          @draw 1.1
          @shock 1 "z" "N = N * exp(z)"
          @end
          """);

  static final Model PLOVERS = ModelFile.read(read(ROOT.resolve("examples/made-up-plovers.pop")));
  static final List<String> ANALYSIS = List.of("beta=s=0.05", "runs=8", "steps=2");
  static final TestTable PARTS =
      node("viability")
          .input(PLOVERS)
          .also(ANALYSIS.toArray(String[]::new))
          .run()
          .outputTable("parts");

  private Samples() {}

  private static TestRun node(String id) {
    return new TestRun(Nodes.withId(id).orElseThrow());
  }

  private static TestTable example(String name) {
    return TestTable.parse(read(ROOT.resolve("examples").resolve(name)));
  }

  private static List<String> files(String folder, String name) {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      List<String> texts = new ArrayList<>();
      all.filter(file -> file.getFileName().toString().matches(name))
          .filter(file -> file.toFile().length() < LONGEST)
          .sorted()
          .forEach(file -> texts.add(read(file)));
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
