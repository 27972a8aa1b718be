package org.popdyn.nodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.ProjectNode;

class SetParametersNodeTest {
  private static final Model MAP =
      Model.of(
          new EquationMember(
              EquationMember.UNNAMED,
              "param a = 2, b = 10 * a, c = 1\nnext x = a * x + b\nnext y = c * y\ninit x = 1, y = 7"));

  private static TestRun node(String port, String lines) {
    return new TestRun(new SetParametersNode())
        .input(MAP)
        .input(port, TestTable.parse(lines.replace(';', '\n')));
  }

  private static TestTable oneStep(Model model) {
    return new TestRun(new ProjectNode()).input(model).set("steps", "1").run().outputTable();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameter,value;a,3;c,5",
        "c,a;5,3",
        "what,how much;a,3;c,5",
        "parameter,std_error,estimate;a,0.1,3;c,0.2,5"
      })
  void valuesComeFromRowsOrColumnsAndDependentOnesFollow(String table) {
    assertThat(node("values", table).run().outputModel().members().get(0).parameters())
        .containsExactly(entry("a", 3.0), entry("b", 30.0), entry("c", 5.0));
  }

  @Test
  void typedValuesWinAndTheRestStays() {
    TestTable result =
        oneStep(
            node("values", "a,b;3,4").set("set", "a=5").set("initial", "x=2").run().outputModel());
    assertThat(result.numbers("x")).containsExactly(2, 14);
    assertThat(result.numbers("y")).containsExactly(7, 7);
  }

  @Test
  void aRowOfAProjectionIsTheStartOfAnother() {
    assertThat(oneStep(node("state", "time,x,y,total;9,3,4,7").run().outputModel()).numbers("x"))
        .containsExactly(3, 26);
  }

  @Test
  void aRowCannotContinueAModelThatRemembers() {
    assertThat(node("state", "time,x,y\n9,3,4").run().warnings()).isEmpty();
    for (String text :
        List.of("x' = -x(t - 1)", "next x = x + t", "stages x\nbreed x -> x = 1 / t")) {
      assertThat(node("state", "time,x\n9,3").input(ModelFile.read(text)).run().warnings())
          .singleElement()
          .asString()
          .contains("does not continue");
    }
  }

  @Test
  void aStartSurvivesSavingAMatrix() {
    Model matrix =
        new TestRun(new MatrixModelNode())
            .input("data", TestTable.parse("y,a\n0,2\n0.25,0.5"))
            .run()
            .outputModel();
    Model started =
        new TestRun(new SetParametersNode())
            .input(matrix)
            .input("state", TestTable.parse("stage,count\na,8"))
            .run()
            .outputModel();
    assertThat(oneStep(ModelFile.read(ModelFile.archive(started))).numbers("total"))
        .containsExactly(8, 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      values | parameter,value;a,1;d,2 | line 3: The model has no parameter 'd'
      values | parameter,value;x,1 | It is a state
      values | parameter,value;a, | The value of 'a' is missing
      values | parameter,value;a,many | not 'many'
      values | parameter,value;a,1;a,2 | 'a' is given twice
      values | a,b;1,2;3,4 | must have one row, not 2
      values | a,bb;1,2 | no parameter 'bb'
      values | name,low,high;a,1,2 | Choose the column that holds the numbers
      values | parameter,mean,sd;a,0.5,0.01;c,1/9,0.03 | Choose the column that holds the numbers
          state | stage,year,abundance;x,2000,300;y,2000,>400 | Choose the column that holds the numbers
          state | stage,number,abundance;x,1,300;y,2,400 | Choose the column that holds the numbers
          values | parameter,mean,unit;a,0.5,eggs;c,1/9,days | not '1/9'
          values | parameter,value | has no rows
      state | state,value;z,1 | no stage or state 'z'
      """)
  void aTableThatDoesNotFitIsRefused(String port, String table, String message) {
    assertThatThrownBy(() -> node(port, table).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
