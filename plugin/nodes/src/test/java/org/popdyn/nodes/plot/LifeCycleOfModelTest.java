package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.plot.Diagrams.arrows;
import static org.popdyn.nodes.plot.Diagrams.diagram;
import static org.popdyn.nodes.plot.Diagrams.graph;
import static org.popdyn.nodes.plot.Diagrams.heatMap;
import static org.popdyn.nodes.plot.Diagrams.ofText;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.demography.MatrixAnalysisNode;
import org.popdyn.nodes.model.MatrixModelNode;
import org.popdyn.nodes.model.PublishedModelNode;
import org.popdyn.nodes.plot.content.HeatMap;
import org.popdyn.nodes.plot.content.Shading;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;

class LifeCycleOfModelTest {
  /** Lambda is 1, the stable stage (2, 1), and the reproductive values (1, 1.2). */
  private static final String TWO =
      "stages y, a / param f = 0.8 / survive y -> y = 0.1 / breed y -> y = 0.3"
          + " / survive y -> a = 0.5 / breed a -> y = 1.5 * f";

  private static final String YEARS =
      "matrix,from_stage,to_stage,A / wet,y,a,0.5 / wet,a,y,4 / dry,y,a,0.2 / dry,a,y,1";

  private static Model matrices(TestTable table) {
    return new TestRun(new MatrixModelNode()).input("data", table).run().outputModel();
  }

  private static TestRun usher(int stages) {
    TestRun published = new TestRun(new PublishedModelNode()).set("id", "usher-fecundity");
    return Diagrams.of(published.set("n", "" + stages).run().outputModel());
  }

  @Test
  void aCellWithBothPartsGivesTwoArrows() {
    assertThat(arrows(ofText(TWO).set("set", "f=2")))
        .containsExactly(
            "y>y SURVIVAL 0.1", "y>y REPRODUCTION 0.3", "y>a SURVIVAL 0.5", "a>y REPRODUCTION 3");
  }

  @Test
  void aSeasonSaysThatItsHarvestIsLeftOut() {
    String text =
        "stages a / season summer / survive a -> a = 0.9 / season winter / survive a -> a = 0.7"
            + " / every 1 after summer: a = 0.5 * a";
    TestRun summer = ofText(text).set("season", "summer");
    assertThat(graph(summer).paper().note()).contains("Without the harvest");
    assertThat(summer.warnings()).singleElement().asString().contains("'event on line 6'");
    assertThat(ofText(text).set("season", "winter").run().warnings()).isEmpty();
    assertThat(arrows(ofText(text).set("season", "event on line 6")))
        .containsExactly("a>a SURVIVAL 0.5");
    TestRun analysis =
        new TestRun(new MatrixAnalysisNode())
            .input(Model.of(new EquationMember("model", text.replace(" / ", "\n"))))
            .set("by-season", "true");
    TestRun ofTable =
        new TestRun(new PlotLifeCycleNode()).input("data", analysis.run().outputTable("cells"));
    assertThat(diagram(ofTable.set("season", "summer")).paper().note()).contains("the harvest");
    String plain = "stages a / survive a -> a = 0.9 / every 1: a = 0.5 * a";
    assertThat(arrows(ofText(plain).set("season", "event on line 3")))
        .containsExactly("a>a SURVIVAL 0.5");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, at, a=2, 1",
    "0.5, time, 3, 1",
    "1 / (1 + a), at, a=2, 0",
    "1 / (1 + a), time, 3, 1",
    "1 / (1 + t), at, a=2, 1",
    "1 / (1 + t), time, 3, 0",
    "0.5, existing, true, 1",
    "0.5, colours, log, 1"
  })
  void aSettingWithoutEffectSaysSo(String rate, String key, String value, int warnings) {
    TestRun run = ofText("stages a / survive a -> a = " + rate.replace(" / ", "/"));
    assertThat(run.set("layout", "row").set(key, value).run().warnings())
        .filteredOn(warning -> warning.contains("has no effect"))
        .hasSize(warnings);
  }

  @Test
  void theyDivideItsElasticityButShareItsSensitivity() {
    assertThat(arrows(ofText(TWO).set("quantity", "elasticity")))
        .containsExactly(
            "y>y SURVIVAL 0.0625",
            "y>y REPRODUCTION 0.1875",
            "y>a SURVIVAL 0.375",
            "a>y REPRODUCTION 0.375");
    assertThat(arrows(ofText(TWO).set("quantity", "sensitivity")))
        .containsExactly("y>y BOTH 0.625", "y>a SURVIVAL 0.75", "a>y REPRODUCTION 0.3125");
  }

  @Test
  void aPartCanBeDrawnAlone() {
    assertThat(arrows(ofText(TWO).set("quantity", "fertility")))
        .containsExactly("y>y REPRODUCTION 0.3", "a>y REPRODUCTION 1.2");
    assertThat(heatMap(ofText(TWO).set("quantity", "survival")).values())
        .containsExactly(0.1, 0, 0.5, 0);
  }

  @Test
  void aHeatMapHasTheSensitivityOfEveryCellUnlessAskedNotTo() {
    TestRun run = ofText(TWO).set("quantity", "sensitivity");
    assertThat(heatMap(run).values())
        .containsExactly(new double[] {0.625, 0.3125, 0.75, 0.375}, within(1e-12));
    assertThat(heatMap(run.set("existing", "true")).value(1, 1)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"loggerhead", "teasel", "killer_whale"})
  void theCellsHoldWhatPopbioFinds(String name) {
    Model model = matrices(TestTable.shared(name + ".csv"));
    for (String quantity : List.of("elasticity", "sensitivity")) {
      HeatMap map = heatMap(Diagrams.of(model).set("quantity", quantity));
      List<List<String>> expected =
          TestTable.shared("expected.csv").rows().stream()
              .filter(row -> row.get(0).equals(name) && row.get(1).startsWith(quantity + "["))
              .toList();
      assertThat(expected).isNotEmpty();
      for (List<String> row : expected) {
        String[] cell = row.get(1).split("\\[|<-|]");
        int from = map.across().names().indexOf(cell[2]);
        assertThat(map.value(from, map.down().names().indexOf(cell[1])))
            .isCloseTo(Double.parseDouble(row.get(2)), within(1e-6));
      }
    }
  }

  @Test
  void theFirstOfABatchIsDrawnWithAWarningAndItsName() {
    TestRun run = Diagrams.of(matrices(Plots.table(YEARS)));
    assertThat(graph(run).paper().note()).contains("Matrix wet.", "first row");
    assertThat(run.warnings()).singleElement().asString().contains("'wet', 'dry'");
    assertThat(arrows(run.set("matrix", "dry")))
        .containsExactly("y>a SURVIVAL 0.2", "a>y REPRODUCTION 1");
    assertThatThrownBy(run.set("matrix", "dyr")::configure).hasMessageContaining("'dry'");
  }

  @Test
  void matricesThatAreSeasonsAreMultipliedUnlessOneIsChosen() {
    Model seasons = Model.of(Role.SEASONS, matrices(Plots.table(YEARS)).members());
    assertThat(heatMap(Diagrams.of(seasons)).values()).containsExactly(0.5, 0, 0, 0.8);
    for (String key : List.of("matrix", "season")) {
      HeatMap map = heatMap(Diagrams.of(seasons).set(key, "wet").set("quantity", "elasticity"));
      assertThat(map.values()).containsExactly(new double[] {0, 1, 0, 0}, within(1e-12));
      assertThat(map.paper().note()).isEqualTo("Season wet.");
    }
  }

  @Test
  void theElasticitiesOfASeasonSumToOne() {
    Model iguana = new TestRun(new PublishedModelNode()).run().outputModel();
    TestRun run = Diagrams.of(iguana).set("quantity", "elasticity").set("season", "laying");
    assertThat(graph(run).arrows().stream().mapToDouble(StageGraph.Arrow::value).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(arrows(run.set("quantity", "rate"))).contains("MB>E REPRODUCTION 5.6");
    assertThatThrownBy(run.set("season", "layng")::run).hasMessageContaining("'laying'");
  }

  @ParameterizedTest
  @CsvSource({"rate, ''", "elasticity, ''", "sensitivity, ''", "elasticity, hatching"})
  void theCellsOfMatrixAnalysisGiveTheSameGraph(String quantity, String season) {
    Model iguana = new TestRun(new PublishedModelNode()).run().outputModel();
    TestRun analysis = new TestRun(new MatrixAnalysisNode()).input(iguana);
    TestTable cells = analysis.set("by-season", "" + !season.isEmpty()).run().outputTable("cells");
    TestRun fromTable = new TestRun(new PlotLifeCycleNode()).input("data", cells);
    assertThat(arrows(fromTable.set("quantity", quantity).set("season", season)))
        .isEqualTo(arrows(Diagrams.of(iguana).set("quantity", quantity).set("season", season)));
  }

  @Test
  void thePictureSaysAtWhichDensityItWasTaken() {
    assertThat(graph(usher(2)).paper().note()).isEqualTo("At zero density.");
    TestRun crowded = usher(2).set("at", "M1=3");
    assertThat(arrows(crowded)).contains("M1>M0 REPRODUCTION 0.25");
    assertThat(graph(crowded).paper().note()).contains("given state");
    assertThat(graph(crowded.set("no-note", "true")).paper().note()).isEmpty();
  }

  @Test
  void offspringOutsideTheFirstRowAreNotPassedOffAsSurvival() {
    TestRun run = Diagrams.of(matrices(Plots.table("to,seed,plant / seed,0.1,9 / plant,0.2,3")));
    assertThat(arrows(run)).allMatch(arrow -> arrow.contains("TRANSITION"));
    assertThat(run.warnings()).singleElement().asString().contains("drawn alike", "'plant'");
    assertThatThrownBy(run.set("quantity", "survival")::run).hasMessageContaining("'plant'");
  }

  @Test
  void beyondTwentyStagesAHeatMapTakesOver() {
    assertThat(diagram(usher(20))).isInstanceOf(StageGraph.class);
    TestRun run = usher(21);
    assertThat(diagram(run)).isInstanceOf(HeatMap.class);
    assertThat(run.warnings()).anyMatch(warning -> warning.contains("heat map"));
    assertThat(graph(usher(60).set("kind", "graph")).stages()).hasSize(60);
    assertThatThrownBy(usher(61).set("kind", "graph")::run).hasMessageContaining("limit");
  }

  @Test
  void someStagesOrArrowsCanBeLeftOutAndThePictureSaysSo() {
    TestRun run = usher(100).set("stages", "M99,M0");
    assertThat(arrows(run)).containsExactly("M99>M99 SURVIVAL 0.5", "M99>M0 REPRODUCTION 1");
    StageGraph graph = graph(run.set("least", "0.6"));
    assertThat(graph.arrows()).hasSize(1);
    assertThat(graph.paper().note()).contains("2 of 100 stages", "below 0.6");
  }

  @Test
  void theLayoutAndTheColoursSuitTheMatrix() {
    assertThat(graph(usher(5)).layout()).isEqualTo(StageGraph.Layout.ROW);
    assertThat(graph(usher(12)).layout()).isEqualTo(StageGraph.Layout.RING);
    assertThat(heatMap(ofText(TWO)).shading()).isEqualTo(Shading.LINEAR);
    assertThat(heatMap(ofText(TWO).set("set", "f=900")).shading()).isEqualTo(Shading.LOG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      stages a, b / survive a -> b = 1 | quantity | elasticity | lambda is 0
      stages a, b / survive a -> a = 1 / survive b -> b = 1 | quantity | sensitivity | several parts
      stages a, b / survive a -> b = 1 | season | spring | no seasons
      stages a, b / survive a -> b = 1 | stages | a,c | no stage 'c'
      N' = -N / init N = 1 | title | x | no projection matrix
      """)
  void whatCannotBeDrawnIsRefused(String text, String key, String value, String reason) {
    assertThatThrownBy(ofText(text).set(key, value)::run).hasMessageContaining(reason);
  }

  @Test
  void exactlyOneInputIsNeeded() {
    assertThatThrownBy(new TestRun(new PlotLifeCycleNode())::run).hasMessageContaining("nothing");
    TestRun both = ofText(TWO).input("data", Plots.table(YEARS));
    assertThatThrownBy(both::configure).hasMessageContaining("not both");
    assertThatThrownBy(both::run).hasMessageContaining("not both");
  }

  @Test
  void aDialogFindsTheModelAtTheOptionalPort() {
    ModelSpec spec = ModelSpec.of(matrices(Plots.table(YEARS)));
    assertThat(Specs.NONE.with(Port.OPTIONAL_MODEL, spec).anyModel()).isEqualTo(spec);
    assertThat(Port.OPTIONAL_MODEL).isNotEqualTo(Port.MODEL).matches(Port.MODEL::matches);
  }

  @Test
  void aRunCanBeCancelled() {
    assertThatThrownBy(usher(3).cancelled()::run).isInstanceOf(CancelledException.class);
  }
}
