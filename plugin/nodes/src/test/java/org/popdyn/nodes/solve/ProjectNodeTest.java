package org.popdyn.nodes.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.MatrixModelNode;

class ProjectNodeTest {
  private static final String TWO =
      "matrix,from,to,A\nwet,y,a,0.5\nwet,a,y,2\ndry,y,y,0.25\ndry,a,a,1";

  private static TestRun project(String role) {
    return new TestRun(new ProjectNode())
        .set("steps", "1")
        .set("initial", "y=4, a=10")
        .input(
            new TestRun(new MatrixModelNode())
                .input("data", TestTable.parse(TWO))
                .set("role", role)
                .run()
                .outputModel());
  }

  @Test
  void loggerheadsDeclineAsPopbioFinds() {
    TestTable table = TestTable.shared("loggerhead.csv");
    Model model = new TestRun(new MatrixModelNode()).input("data", table).run().outputModel();
    double[] total =
        new TestRun(new ProjectNode())
            .input(model)
            .set("steps", "300")
            .set("initial", "1000,1000,1000,1000,1000,1000,1000")
            .run()
            .outputTable()
            .numbers("total");
    assertThat(total[300] / total[299]).isCloseTo(0.945, within(5e-4));
  }

  @Test
  void seasonsAreAppliedInOrder() {
    TestTable table = project("seasons").run().outputTable();
    assertThat(table.spec().names()).containsExactly("time", "y", "a", "total");
    assertThat(table.rows())
        .containsExactly(List.of("0", "4", "10", "14"), List.of("1", "5", "2", "7"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"batch", "environments"})
  void oneOfSeveralMatricesCanBeChosen(String role) {
    assertThat(project(role).set("matrix", "dry").run().outputTable().last("total")).isEqualTo(11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      initial | 1, 2, 3 | has 3 numbers, but the model needs 2
      initial | z=1 | no stage or state 'z'
      initial | -1, 2 | negative
      matrix | wte | Did you mean 'wet'?
      set | r=1 | no parameters at all
      steps | 100000000 | the limit is 100 million cells
      """)
  void badSettingsAreRefused(String key, String text, String message) {
    assertThatThrownBy(() -> project("seasons").set(key, text).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void oneSeasonAloneGetsAWarning() {
    assertThat(project("seasons").set("matrix", "dry").run().warnings())
        .singleElement()
        .asString()
        .contains("Only the season 'dry'");
  }

  @Test
  void differentialEquationsAreSentToTheOtherNode() {
    TestRun run = new TestRun(new ProjectNode()).input(ModelFile.read("y' = 1"));
    assertThatThrownBy(run::configure).hasMessageContaining("ODE/DDE Simulation");
  }

  @Test
  void cancelEndsTheRun() {
    assertThatThrownBy(() -> project("seasons").set("steps", "1000000").cancelled().run())
        .isInstanceOf(CancelledException.class);
  }
}
