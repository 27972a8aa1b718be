package org.popdyn.nodes.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.port.ModelSpec;

class CellParametersTest {
  private static final List<String> STAGES = List.of("young", "old one");
  private static final MatrixMember GOOD = matrix("good", 0, 2, 0.5, 0.8);
  private static final MatrixMember BAD = matrix("bad", 0, 0, 0.25, 0.6);

  /** The cells row by row. */
  private static SparseMatrix cells(double... rates) {
    return SparseMatrix.of(
        2,
        cells -> {
          for (int i = 0; i < rates.length; i++) {
            cells.visit(i % 2, i / 2, rates[i]);
          }
        });
  }

  private static MatrixMember matrix(String name, double... rates) {
    return MatrixMember.of(name, STAGES, cells(rates));
  }

  private static SparseMatrix whole(Model model, int member, int season) {
    return LifeCycles.of(model).get(member).seasons().get(season).matrix();
  }

  @Test
  void eachRateThatIsNotZeroBecomesAParameter() {
    Model text = CellParameters.of(Model.of(GOOD));
    assertThat(text.typical().parameters())
        .containsExactly(
            entry("survive_young_to_old one", 0.5),
            entry("breed_old one_to_young", 2.0),
            entry("survive_old one_to_old one", 0.8));
    assertThat(whole(text, 0, 0)).isEqualTo(GOOD.matrix());
    Model set = text.map(member -> member.withParameters(Map.of("breed_old one_to_young", 3.0)));
    assertThat(whole(set, 0, 0)).isEqualTo(cells(0, 3, 0.5, 0.8));
  }

  @Test
  void aCellWithBothPartsGivesTwoParameters() {
    MatrixMember split =
        GOOD.withSplit(new MatrixMember.Split(cells(0, 0.5, 0.5, 0.8), cells(0, 1), cells(0, 0.5)));
    assertThat(CellParameters.of(Model.of(split)).typical().parameters())
        .contains(entry("survive_old one_to_young", 0.5), entry("breed_old one_to_young", 1.5));
  }

  @Test
  void environmentsShareTheirParameters() {
    Model text = CellParameters.of(Model.of(Role.ENVIRONMENTS, List.of(BAD, GOOD)));
    assertThat(text.role()).isEqualTo(Role.ENVIRONMENTS);
    assertThat(text.member("bad").parameters()).containsEntry("breed_old one_to_young", 0.0);
    assertThat(text.member("good").parameters().keySet())
        .containsExactlyElementsOf(text.member("bad").parameters().keySet());
    assertThat(whole(text, 0, 0)).isEqualTo(BAD.matrix());
    assertThat(whole(text, 1, 0)).isEqualTo(GOOD.matrix());
  }

  @Test
  void namedRatesOfSeasonsAreForetold() {
    Model seasons = Model.of(Role.SEASONS, List.of(GOOD, BAD));
    List<String> names =
        List.of("survive_young_to_old one_in_bad", "young", "breed_old one_to_young_in_good");
    Model text = CellParameters.of(seasons, names);
    assertThat(text.typical().parameters())
        .containsExactly(entry(names.get(0), 0.25), entry(names.get(2), 2.0));
    assertThat(whole(text, 0, 1)).isEqualTo(BAD.matrix());
    ModelSpec foretold = CellParameters.foretell(ModelSpec.of(seasons), names);
    assertThat(foretold.parameters().keySet()).containsExactly(names.get(0), names.get(2));
    assertThat(foretold.withParameters(text.typical().parameters())).isEqualTo(ModelSpec.of(text));
  }

  @Test
  void anUnknownRateIsRefusedWithTheNearest() {
    assertThatThrownBy(() -> CellParameters.of(Model.of(GOOD), List.of("survive_young_to_old")))
        .hasMessageContaining("Did you mean 'survive_young_to_old one'?");
  }
}
