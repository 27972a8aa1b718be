package org.popdyn.nodes.plot;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Diagrams.arrows;
import static org.popdyn.nodes.plot.Diagrams.diagram;
import static org.popdyn.nodes.plot.Diagrams.heatMap;
import static org.popdyn.nodes.plot.Diagrams.ofCells;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.HeatMap;
import org.popdyn.nodes.plot.content.Shading;

class LifeCycleOfTableTest {
  private static final String CELLS =
      "matrix,from_stage,to_stage,rate,survival,fertility,sensitivity,elasticity"
          + " / 1990,y,y,0.4,0.1,0.3,0.6,0.2 / 1990,y,a,0.5,0.5,0,0.7,0.4"
          + " / 1990,a,y,1.2,0,1.2,0.3,0.4 / 1991,y,a,0.25,0.25,0,, / 1991,a,y,2,0,2,1,0.5";

  @Test
  void theColumnsOfAnAnalysisGiveTheSameKindsOfArrowAsAModel() {
    TestRun run = ofCells(CELLS).set("quantity", "elasticity");
    assertThat(arrows(run))
        .containsExactly(
            "y>y SURVIVAL 0.05",
            "y>y REPRODUCTION 0.15",
            "y>a SURVIVAL 0.4",
            "a>y REPRODUCTION 0.4");
    assertThat(run.warnings()).singleElement().asString().contains("'1990', '1991'");
    assertThat(arrows(run.set("matrix", "1991")))
        .containsExactly("y>a SURVIVAL NaN", "a>y REPRODUCTION 0.5");
    assertThat(diagram(run).paper().note()).isEqualTo("Matrix 1991.");
  }

  @Test
  void aCellThatIsNotListedHasNoRateButAnUnknownSensitivity() {
    assertThat(heatMap(ofCells(CELLS)).values()).containsExactly(0.4, 1.2, 0.5, 0);
    assertThat(heatMap(ofCells(CELLS).set("column", "sensitivity")).values())
        .containsExactly(0.6, 0.3, 0.7, NaN);
  }

  @Test
  void contributionsDivergeFromZero() {
    TestRun run = ofCells("from,to,rate,contribution / y,a,0,-0.1 / a,y,2,0.3 / a,a,1,NA");
    HeatMap map = (HeatMap) diagram(run);
    assertThat(map.shading()).isEqualTo(Shading.DIVERGING);
    assertThat(map.values()).containsExactly(0, 0.3, -0.1, NaN);
    assertThat(arrows(run.set("kind", "graph"))).contains("y>a NEGATIVE -0.1", "a>y POSITIVE 0.3");
  }

  @Test
  void contributionsOfOneSignKeepTheirColours() {
    assertThat(heatMap(ofCells("from,to,contribution / y,a,0.1 / a,y,0.0001")).shading())
        .isEqualTo(Shading.DIVERGING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      e,j,1 / j,a,1 / a,e,1 / a,a,1 | e j a
      j,e,1 / a,e,1 / e,j,1 / j,a,1 / a,a,1 | e j a
      10,1,1 / 1,2,1 / 2,10,1 | 1 2 10
      """)
  void theStagesFollowTheColumnThatTheTableIsSortedBy(String rows, String stages) {
    assertThat(heatMap(ofCells("from,to,x / " + rows)).down().names())
        .containsExactly(stages.split(" "));
  }

  @Test
  void otherHeadingsAndRowsCanBeChosen() {
    TestRun run =
        ofCells("plot,now,next,A,U,F,C / p,y,a,1,1,0,0 / q,y,a,0.5,0.2,0,0.3")
            .set("from-column", "now")
            .set("to-column", "next");
    assertThatThrownBy(run::run).hasMessageContaining("second time in line 3");
    assertThat(arrows(run.set("filter", "plot=q")))
        .containsExactly("y>a SURVIVAL 0.2", "y>a REPRODUCTION 0.3");
  }

  @Test
  void aTangleGetsAWarningUntilItIsThinnedOut() {
    StringBuilder cells = new StringBuilder("from,to,A");
    for (int i = 0; i < 169; i++) {
      cells.append(" / " + i / 13 + "," + i % 13 + "," + (i + 1));
    }
    assertThat(ofCells(cells.toString()).run().warnings())
        .singleElement()
        .asString()
        .contains("169 arrows");
    assertThat(ofCells(cells.toString()).set("least", "100").run().warnings()).isEmpty();
  }

  @Test
  void doubtfulTablesAndIdleSettingsGetAWarning() {
    TestRun run = ofCells("from,to,A,U,F / y,a,30,30,0 / A.,y,1,0,1").set("set", "s=1");
    assertThat(arrows(run)).allMatch(arrow -> arrow.contains("TRANSITION"));
    assertThat(String.join(" ", run.warnings()))
        .contains("without a model", "spell them alike", "above 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      from,to,x | title:t | no rows
      from,to,x / a,b,O.5 | title:t | 'O.5' in line 2
      from,to,x / a,b,Inf | title:t | infinite in line 2
      from,to,x / a,,1 | title:t | names no stage in line 2
      from,to,x / a,b, | title:t | no value
      from,to,A,problem / a,b,,All die. | title:t | All die.
      from,to,A,problem / ,,,A rate is negative. | title:t | A rate is negative.
      from,to,x,y / a,b,1,2 | title:t | Choose the column
      to_stage,a,b / a,1,2 | title:t | give it as a model
      from,to,x / a,b,1 | quantity:elasticity | no column 'elasticity'
      from,to,x / a,b,1 | matrix:wet | no column 'matrix'
      matrix,from,to,x / wet,a,b,1 | matrix:wte | 'wet'
      from,to,x / a,b,-1 | colours:log | negative
      """)
  void aBadTableIsRefused(String table, String setting, String reason) {
    TestRun run = ofCells(table).set(setting.split(":")[0], setting.split(":")[1]);
    assertThatThrownBy(run::run).hasMessageContaining(reason);
  }
}
