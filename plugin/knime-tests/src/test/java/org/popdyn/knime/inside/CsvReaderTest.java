package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.NodeSettings;
import org.popdyn.knime.tests.Built;

/** Files that come through KNIME's own CSV Reader give what the command line makes of them. */
@ExtendWith(CleanLog.class)
class CsvReaderTest {
  private static final String FACTORY =
      "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

  /** The rows are reversed, so they fit their columns only if their names are read. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWideMatrixWithItsStagesInAColumnOrInTheRowIds(boolean rowIds) throws Exception {
    CommandLine popdyn = withExample("iguana-matrix.csv");
    popdyn.run("project --model iguana-matrix.csv --initial 105,49,10,16 --save table.csv");
    popdyn.run("plot-series --data table.csv --image plot.png");
    List<String> lines = Files.readAllLines(popdyn.folder().resolve("iguana-matrix.csv"));
    Collections.reverse(lines.subList(1, lines.size()));
    Path reversed = Files.write(popdyn.folder().resolve("reversed.csv"), lines);

    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("MatrixModel", read(workflow, reversed, rowIds));
      WorkflowNode project = workflow.add("Project", model).set("initial", "105, 49, 10, 16");
      WorkflowNode plot = workflow.add("PlotSeries", project);
      workflow.execute();
      assertThat(project.columns()).isEqualTo(popdyn.columns("table.csv"));
      assertThat(project.rows()).isEqualTo(popdyn.rows("table.csv"));
      assertThat(plot.png()).isEqualTo(popdyn.bytes("plot.png"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anUntidyMatrixArrivesAsTextAndGivesTheCleanResult(boolean rowIds) throws Exception {
    Path file =
        Files.writeString(
            CommandLine.start().folder().resolve("untidy.csv"),
            "Stage,Jeune,Adulte âgé\nadulte âgé,25 %,\"0,5\"\nJEUNE,–,\"1,5\"\n");
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table = read(workflow, file, rowIds);
      table.edit(all -> all.getNodeSettings("encoding").addString("charset", "UTF-8"));
      WorkflowNode project = workflow.add("Project", workflow.add("MatrixModel", table));
      project.set("initial", "jeune=8, adulte age=4");
      workflow.execute();
      assertThat(project.rows().get(1)).containsExactly(1.0, 6.0, 4.0, 10.0);
    }
  }

  @Test
  void aLongTableOfSeasons() throws Exception {
    CommandLine popdyn = withExample("iguana-seasons.csv");
    popdyn.run(
        "matrix-model --data iguana-seasons.csv --role seasons --seasons laying,hatching"
            + " --save model.pop");
    popdyn.run("project --model model.pop --initial NB=10 --save table.csv");

    try (Workflow workflow = Workflow.create()) {
      WorkflowNode table = read(workflow, popdyn.folder().resolve("iguana-seasons.csv"), false);
      WorkflowNode model = workflow.add("MatrixModel", table);
      model.set("role", "seasons").set("seasons", "laying, hatching");
      WorkflowNode project = workflow.add("Project", model).set("initial", "NB=10");
      workflow.execute();
      assertThat(project.columns()).isEqualTo(popdyn.columns("table.csv"));
      assertThat(project.rows()).isEqualTo(popdyn.rows("table.csv"));
    }
  }

  @Test
  void observationsWithWholeNumbersForTimes() throws Exception {
    CommandLine popdyn = withExample("iguana-sex-ratio.csv");
    popdyn.run("simulate --model iguana-hunting-const --to 20 --save table.csv");
    popdyn.run(
        "plot-series --data table.csv --observations iguana-sex-ratio.csv --y ratio"
            + " --image plot.png");

    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = workflow.add("PublishedModel").set("id", "iguana-hunting-const");
      WorkflowNode simulate = workflow.add("Simulate", model).set("to", "20");
      WorkflowNode seen = read(workflow, popdyn.folder().resolve("iguana-sex-ratio.csv"), false);
      WorkflowNode plot = workflow.add("PlotSeries", simulate, seen).set("y", "ratio");
      workflow.execute();
      assertThat(plot.png()).isEqualTo(popdyn.bytes("plot.png"));
    }
  }

  private static CommandLine withExample(String file) throws Exception {
    CommandLine popdyn = CommandLine.start();
    Files.copy(Built.ROOT.resolve("examples").resolve(file), popdyn.folder().resolve(file));
    return popdyn;
  }

  static WorkflowNode read(Workflow workflow, Path file, boolean rowIds) throws Exception {
    return workflow
        .addByFactory(FACTORY)
        .edit(
            all -> {
              NodeSettings settings = all.getNodeSettings("settings");
              settings.addBoolean("has_row_id", rowIds);
              NodeSettings path =
                  settings.getNodeSettings("file_selection").getNodeSettings("path");
              path.addBoolean("location_present", true);
              path.addString("file_system_type", "LOCAL");
              path.addString("path", file.toString());
            });
  }
}
