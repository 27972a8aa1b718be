package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.plot.Diagrams;
import org.popdyn.nodes.plot.content.Paper;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;
import org.popdyn.nodes.plot.content.StageGraph.Kind;
import org.popdyn.nodes.plot.content.StageGraph.Layout;

class GraphLayoutTest {
  private static StageGraph random(int size, Layout layout, long seed) {
    Random random = new Random(seed);
    String name = "large dormant rosette with leaves".substring(0, random.nextInt(34));
    double density = Math.pow(random.nextDouble(), 2);
    List<String> stages = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      stages.add(name + from);
      for (int to = 0; to < size; to++) {
        if (to == from + 1 || random.nextDouble() < density) {
          arrows.add(new Arrow(from, to, Kind.SURVIVAL, random.nextDouble()));
        }
        if (random.nextDouble() < (to < 2 ? 0.5 : density / 5)) {
          arrows.add(new Arrow(from, to, Kind.REPRODUCTION, 50 * random.nextDouble()));
        }
      }
    }
    return new StageGraph(new Paper("", "", 800, 0), stages, arrows, "Rate", false, layout, true);
  }

  @Property(tries = 60, seed = "8")
  void everyArrowJoinsItsOwnStagesAndNothingCollides(
      @ForAll @IntRange(min = 1, max = 20) int size, @ForAll Layout layout, @ForAll long seed) {
    StageGraph graph = random(size, layout, seed);
    GraphArtwork artwork = new GraphArtwork(graph);
    List<StageBox> boxes = artwork.network().boxes();
    assertThat(artwork.network().routes().stream().map(Route::arrow))
        .containsExactlyInAnyOrderElementsOf(graph.arrows());
    for (Route route : artwork.network().routes()) {
      Arrow arrow = route.arrow();
      assertThat(isOnEdge(route.at(0), boxes.get(arrow.from()))).isTrue();
      assertThat(isOnEdge(route.at(1), boxes.get(arrow.to()))).isTrue();
      for (int i = 0; i < size; i++) {
        boolean own = i == arrow.from() || i == arrow.to();
        assertThat(route.crosses(Route.grown(boxes.get(i).bounds(), own ? -8 : 0)))
            .as("%s through stage %d", arrow, i)
            .isFalse();
      }
    }
    List<Rectangle2D> areas = new ArrayList<>(boxes.stream().map(StageBox::bounds).toList());
    artwork.labels().forEach(label -> areas.add(label.area()));
    for (int i = 0; i < areas.size(); i++) {
      assertThat(areas.subList(0, i)).noneMatch(areas.get(i)::intersects);
    }
  }

  private static boolean isOnEdge(Spot point, StageBox box) {
    return box.shape().intersects(point.x() - 0.5, point.y() - 0.5, 1, 1)
        && !box.shape().contains(point.x() - 0.5, point.y() - 0.5, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"1, ROW", "2, RING", "7, ROW", "7, RING", "20, RING"})
  void everyValueOfASimpleLifeCycleIsWritten(int size, Layout layout) {
    List<String> stages = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>(List.of(new Arrow(size - 1, 0, Kind.REPRODUCTION, 127)));
    for (int i = 0; i < size; i++) {
      stages.add("first-year breeder " + i);
      arrows.add(new Arrow(i, i, Kind.SURVIVAL, 0.661));
      if (i > 0) {
        arrows.add(new Arrow(i - 1, i, Kind.SURVIVAL, 0.0147));
      }
    }
    StageGraph graph =
        new StageGraph(new Paper("", "", 800, 0), stages, arrows, "Rate", false, layout, true);
    assertThat(new GraphArtwork(graph).labels()).hasSameSizeAs(arrows);
  }

  @Test
  void ratesHaveAScaleForEachKindAndElasticitiesShareOne() {
    String cells =
        "from,to,A,U,F,elasticity / y,a,0.2,0.2,0,0.1 / a,y,90,0,90,0.1 / a,a,0.8,0.8,0,0.8";
    assertThat(strengths(Diagrams.graph(Diagrams.ofCells(cells))))
        .containsExactly(new double[] {0.25, 1, 1}, within(1e-12));
    assertThat(strengths(Diagrams.graph(Diagrams.ofCells(cells).set("quantity", "elasticity"))))
        .containsExactly(new double[] {0.125, 0.125, 1}, within(1e-12));
  }

  @Test
  void fertilitiesThatSpanDecadesHaveLogarithmicWidths() {
    String cells = "from,to,A,U,F / 1,1,0.1,0,0.1 / 2,1,10,0,10 / 3,1,1000,0,1000";
    assertThat(strengths(Diagrams.graph(Diagrams.ofCells(cells))))
        .containsExactly(new double[] {0, 0.5, 1}, within(1e-12));
  }

  private static double[] strengths(StageGraph graph) {
    return graph.arrows().stream().mapToDouble(new ArrowStyle(graph)::strength).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5",
    "0.9996, 1.00",
    "0.30000000000000004, 0.3",
    "-0.04863, −0.0486",
    "1234.5, 1235",
    "2.14e-5, 2.1×10⁻⁵",
    "0, 0"
  })
  void aLabelShowsWhetherItWasRounded(double value, String label) {
    assertThat(Values.label(value, 3)).isEqualTo(label);
  }
}
