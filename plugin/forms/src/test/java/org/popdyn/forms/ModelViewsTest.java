package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.port.ModelSpec;

@ExtendWith(SwingThread.class)
class ModelViewsTest {
  private static final List<String> STAGES = List.of("young", "old adult");

  private static MatrixMember matrix(String name, List<String> stages, double fertility) {
    return MatrixMember.of(
        name,
        stages,
        SparseMatrix.of(
            2,
            cells -> {
              cells.visit(0, 1, 0.25);
              cells.visit(1, 0, fertility);
            }));
  }

  private static List<List<List<String>>> tables(JComponent view) {
    return Parts.all(view, JTable.class).stream().map(Parts::cells).toList();
  }

  @Test
  void printsAMatrixFromColumnsToRows() {
    JComponent view = ModelViews.of(Model.of(matrix("A", STAGES, 4)));
    JTable grid = Parts.first(view, JTable.class);
    assertThat(Parts.cells(grid)).containsExactly(List.of("0", "4"), List.of("0.25", "0"));
    assertThat(Parts.cell(grid, 1, 0).getToolTipText()).contains("From young to old adult: 0.25");
    assertThat(Parts.texts(view)).containsSequence("old", "adult").contains("old adult");
  }

  @Test
  void showsTheChosenMemberAndNoNumbersForAnUnusableOne() {
    JComponent view =
        ModelViews.of(
            Model.of(
                Role.BATCH,
                List.of(
                    matrix("wet", STAGES, 4),
                    matrix("dry", STAGES, 2),
                    MatrixMember.unusable("lost", STAGES, "A cell is missing."))));
    JTable members = (JTable) Parts.named(view, "members");
    members.setRowSelectionInterval(1, 1);
    assertThat(Parts.texts(view))
        .contains("3 separate matrices. 1 of them cannot be used.", "2")
        .doesNotContain("4");
    members.setRowSelectionInterval(2, 2);
    assertThat(Parts.texts(view))
        .contains("'lost' cannot be used. A cell is missing.")
        .doesNotContain("0");
  }

  @Test
  void showsModelTextThatCannotBeEditedBesideItsParameters() {
    String text = "param r = 0.5\nN' = r * N\ninit N = 1\n";
    JComponent view = ModelViews.of(Model.of(new EquationMember("model", text)));
    assertThat(Parts.texts(view)).contains(text);
    assertThat(Parts.all(view, JTextComponent.class)).noneMatch(JTextComponent::isEditable);
    assertThat(tables(view)).containsExactly(List.of(List.of("r", "0.5")));
  }

  @Test
  void aSpecSaysWhatIsNotKnown() {
    JComponent view =
        ModelViews.of(
            new ModelSpec(
                ModelKind.MATRIX, Role.BATCH, null, null, Map.of("r", Double.NaN), List.of()));
    assertThat(Parts.texts(view))
        .contains("A matrix model. The stages are not known until the node has run.");
    assertThat(tables(view)).containsExactly(List.of(List.of("r", "not known yet")));
  }

  @Test
  void showsNamesThatLookLikeHtmlAsText() {
    List<String> names = List.of(MarkupCheck.NAME, "a " + MarkupCheck.NAME);
    Model model =
        Model.of(
            Role.SEASONS,
            names.stream()
                .map(name -> matrix(name, names, 4).withStart(Map.of(name, 1.0)))
                .toList());
    MarkupCheck.assertShownAsText(ModelViews.of(model));
    MarkupCheck.assertShownAsText(ModelViews.of(ModelSpec.of(model)));
  }

  @Test
  void aNameThatIsCutShortIsSpeltOutInATooltip() {
    String name = "Caretta_caretta `Little Cumberland Island` 1987";
    JTable stages = Parts.first(ModelViews.of(Samples.model(List.of(name))), JTable.class);
    assertThat(Parts.cell(stages, 0, 0).getToolTipText()).contains(name);
  }

  @Test
  void showsTheCalendarTheSeriesAndWhatIsStillLacking() {
    Model model =
        Model.of(
                new EquationMember(
                    "m", "calendar days from 2020-02-28\ninput rain, heat\nN' = rain + heat"))
            .withSeries(
                new Series(
                    "rain",
                    Series.Use.STEPWISE_INPUT,
                    List.of(0.0, 2.0),
                    List.of(7.0, 9.0),
                    Series.Extension.NONE,
                    Series.Extension.MEAN))
            .withSeries(new Series("N", Series.Use.HISTORY, List.of(-1.0, 0.0), List.of(3.0, 4.0)));
    JComponent view = ModelViews.of(model);
    assertThat(String.join(" ", Parts.texts(view)))
        .contains("Time counts days from 2020-02-28.", "must still attach a series for 'heat'.");
    JTable series = (JTable) Parts.named(view, "series");
    assertThat(Parts.cells(series).get(0))
        .containsExactly("rain", "input, stepwise", "2", "unknown", "its mean");
    assertThat(Parts.cells((JTable) Parts.named(view, "points")).get(1))
        .containsExactly("2", "2020-03-01", "9");
    series.setRowSelectionInterval(1, 1);
    assertThat(Parts.cells((JTable) Parts.named(view, "points")).get(0))
        .containsExactly("-1", "2020-02-27", "3");
  }
}
