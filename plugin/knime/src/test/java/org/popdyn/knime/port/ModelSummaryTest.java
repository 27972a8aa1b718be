package org.popdyn.knime.port;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;

class ModelSummaryTest {
  @Test
  void countsStatesAndParameters() {
    Model model =
        Model.of(new EquationMember("m", "param r = 1, K = 9\nN' = r - N / K\ninit N = 1"));
    assertThat(ModelSummary.of(model))
        .isEqualTo("A differential equation model: 1 state, 2 parameters");
  }

  @Test
  void countsPopulationsWithContinuousAge() {
    String text = "population n to age 3\nbirth n = 1\ndeath n = 1\ninit n = 1";
    assertThat(ModelSummary.of(Model.of(new EquationMember("m", text))))
        .isEqualTo("A model with continuous age: 1 population");
  }

  @Test
  void countsStagesOnlyIfTheMembersShareThem() {
    MatrixMember wet = matrix("wet", "seed", "plant");
    assertThat(
            ModelSummary.of(Model.of(Role.SEASONS, List.of(wet, matrix("dry", "seed", "plant")))))
        .isEqualTo("A matrix model: 2 seasons, 2 stages");
    assertThat(ModelSummary.of(Model.of(Role.BATCH, List.of(wet, matrix("dry", "all")))))
        .isEqualTo("A matrix model: 2 members");
  }

  private static MatrixMember matrix(String name, String... stages) {
    return MatrixMember.of(name, List.of(stages), SparseMatrix.of(stages.length, cells -> {}));
  }
}
