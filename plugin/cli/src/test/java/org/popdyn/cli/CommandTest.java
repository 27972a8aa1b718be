package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
  private static final String MATRIX = "to_stage,young,adult\nyoung,0,2\nadult,0.25,0.5\n";
  private static final String BLOW_UP = "y' = y^2\ninit y = 1";

  @TempDir Path folder;

  private Outcome run(String input, String command) {
    return Outcome.of(folder, input, command);
  }

  @Test
  void aCsvFileIsAModel() throws IOException {
    Files.writeString(folder.resolve("a.csv"), MATRIX);
    assertThat(run("", "project --model a.csv --initial 4,8 --steps 1").result())
        .isEqualTo("time,young,adult,total\n0,4,8,12\n1,16,5,21\n");
  }

  @Test
  void nodesFormAPipeline() throws IOException {
    String model = run(MATRIX, "matrix-model --data -").result();
    assertThat(model).startsWith("# PopDyn model format 1\n");
    String started = run(model, "set-parameters --model - --initial adult=8").result();
    String table = run(started, "project --model - --steps=2").result();
    assertThat(table).endsWith("\n2,8,6,14\n");
    assertThat(run(table, "plot-series --data - --image a.png --width 640 --height 480").result())
        .isEmpty();
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(640);
  }

  @Test
  void setIsRepeatableAndReachesTheOptionsOfAPublishedModel() {
    assertThat(
            run(
                    "",
                    "simulate --model iguana-hunting-const --set start=low --set h=0 --set b=0.04 --times 9")
                .result())
        .contains("\n9,", ",31540,");
    assertThat(
            run("", "published-model --id alligator-1delay --set init=consistent,tau=9").result())
        .contains("history f1", "tau = 9");
  }

  @Test
  void aParameterOfTypedTextMayBeNamedLikeSuchAnOption() {
    assertThat(
            run(
                    "param lagged = 1\nnext x = lagged\ninit x = 0",
                    "project --model - --set lagged=7 --steps 1")
                .lastNumber())
        .isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      "" | Say which node to run
      simulat | Did you mean 'simulate'?
      project | needs --model
      project --model | --model needs a value
      project --model iguana-seasonl | Did you mean 'iguana-seasonal'?
      project --model lost.csv | There is no file 'lost.csv'
      project --model . | is a folder
      project --model - | There is nothing in standard input
      project --model iguana-seasonal --step 3 | Did you mean '--steps'?
      project --model iguana-seasonal --steps 3 --steps 4 | more than once
      project --model iguana-seasonal --steps many | --steps: 'many' is not a number
      project --model iguana-seasonal --initial 1 2 | '2' belongs to no option
      project --model iguana-seasonal --set lagged=m | has no option 'lagged'
      project --model iguana-seasonal --set start=middle | --set: start:
      project --model iguana-seasonal --output a.csv | To write a file, use --save
      project --model iguana-seasonal --save no/a.csv | its folder does not exist
      simulate --model alligator-1delay --times 3 --to 5 | --to: This has no meaning together with --times 3
      manage --model alligator-1delay --amount 3 | no meaning while --action is table. Give --action quota or release,
      nesting-model --maturity 5 | Give --ages two, or leave it out
      nesting-model --period 5 | Give --flooding periodic,
      nesting-model --drought-from 5 | Give --drought true,
      hunting-model --first-effort 0.1 | Give --course logistic,
      published-model --start low --set start=high | 'start' is given twice
          plot-series --data - --image a.jpg | --image FILE.png
      """)
  void badCommandsGetOneMessageAndStatusTwo(String command, String message) {
    Outcome outcome = run("", command);
    assertThat(outcome.messages())
        .containsOnlyOnce("Error: ")
        .contains(message)
        .doesNotContain("Exception");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void aFaultInAModelFileNamesTheFileLineAndColumn() throws IOException {
    Files.writeString(folder.resolve("a.pop"), "init y = 1\ny' = -y(t + 1)");
    assertThat(run("", "simulate --model a.pop").messages())
        .startsWith("Error: a.pop: Line 2, column 7:");
  }

  @Test
  void aFailedRunGivesNoRowsAndLeavesFilesAlone() throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), "last year's result");
    for (String place : List.of("", " --save old.csv", " --save new.csv")) {
      Outcome outcome = run(BLOW_UP, "simulate --model - --to 2 --step 0.00001" + place);
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.messages()).contains("'y' blows up at time");
      assertThat(outcome.out()).isEmpty();
    }
    assertThat(folder.toFile().list()).containsExactly("old.csv");
    assertThat(old).hasContent("last year's result");
  }

  @Test
  void aTablePipedInAsAModelIsSentToMatrixModel() {
    assertThat(run(MATRIX, "project --model -").messages())
        .contains("popdyn matrix-model --data -");
  }

  @Test
  void aFailedPlotLeavesTheOldPicture() throws IOException {
    Path old = Files.writeString(folder.resolve("old.svg"), "<svg/>");
    assertThat(run("time,y\n1,2\n2,many", "plot-series --data - --y y --image old.svg").status())
        .isEqualTo(2);
    assertThat(old).hasContent("<svg/>");
  }

  @Test
  void aResultTooLargeToHoldInMemoryReplacesTheFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    assertThat(
            run("next x = x + 1\ninit x = 0", "project --model - --steps 300000 --save a.csv")
                .result())
        .isEmpty();
    assertThat(Files.readAllLines(file).subList(1, 300_002))
        .isEqualTo(IntStream.rangeClosed(0, 300_000).mapToObj(i -> i + "," + i + "," + i).toList());
  }

  @Test
  void warningsStayOutOfTheResult() {
    Outcome outcome = run("y' = 0\ninit y = 0\noutput r = y / y", "simulate --model - --times 1");
    assertThat(outcome)
        .extracting(Outcome::status, Outcome::out)
        .containsExactly(0, "time,y,r\n1,0,\n");
    assertThat(outcome.messages()).startsWith("Warning: ").hasLineCount(1);
  }
}
