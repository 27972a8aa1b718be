package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popdyn.nodes.plot.Plots.names;
import static org.popdyn.nodes.plot.Plots.plot;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Mark;

/** Plots of projections whose matrices are named by years, which a file gives as numbers. */
class SeveralMatricesTest {
  private static final String APART =
      "matrix,time,y,a,total,problem / 2021,0,1,2,3, / 2021,1,2,3,5, / 2022,0,1,2,3, / 2022,1,4,4,8,";

  private static List<String> lines(TestRun run) {
    List<String> names = names(Plots.marked(plot(run), Mark.LINE));
    assertThat(run.warnings()).isEmpty();
    return names;
  }

  @Test
  void sideBySideEachMatrixHasOneLine() {
    assertThat(lines(Plots.of(APART))).containsExactly("total, 2021", "total, 2022");
    assertThat(plot(Plots.of(APART)).traces().get(1).y()).containsExactly(3, 8);
    assertThat(lines(Plots.of(APART).set("y", "a"))).containsExactly("a, 2021", "a, 2022");
    assertThat(Plots.legend(plot(Plots.phase("auto", APART)))).contains("2021", "2022");
  }

  @Test
  void aMatrixThatHasAPanelToItselfShowsItsStages() {
    assertThat(lines(Plots.of(APART).set("panels", "groups"))).hasSize(6);
    assertThat(lines(Plots.of(APART).set("filter", "matrix=2022"))).hasSize(3);
  }

  @Test
  void theNamesAreNoPopulation() {
    String sequence = "time,N,after_matrix,season / 0,1,, / 1,2,2021,1 / 2,3,2022,2";
    assertThat(lines(Plots.of(sequence))).containsExactly("N");
    assertThat(plot(Plots.phase("auto", sequence).set("lag", "1")).x().label()).contains("N");
    assertThat(lines(Plots.of("matrix,year,lambda / 1,1,0.9 / 2,2,1.1"))).containsExactly("lambda");
  }

  @Test
  void theyMayStillBeTheXAxisAndAStateMayHaveTheirName() {
    assertThat(lines(Plots.of(APART).set("filter", "time=1").set("y", "total")))
        .containsExactly("total");
    assertThat(lines(Plots.of("time,matrix,season / 0,1,1 / 1,2,2")))
        .containsExactly("matrix", "season");
  }
}
