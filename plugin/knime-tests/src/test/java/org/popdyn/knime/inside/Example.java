package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.knime.studies.Study;
import org.popdyn.knime.tests.Built;

/** The workflows of test-workflows/, each beside the commands that do the same. */
enum Example {
  MATRIX_PROJECTION(Recipes::matrixProjection),
  DELAY_SIMULATION(Recipes::delaySimulation),
  OWN_EQUATIONS(Recipes::ownEquations),
  PARAMETER_TABLES(Recipes::parameterTables),
  ALLIGATOR_NESTING(Recipes::alligatorNesting),
  IGUANA_THREATS(Recipes::iguanaThreats),
  RAINFALL_CYCLES(Recipes::rainfallCycles),
  COBWEB_DIAGRAM(Recipes::cobwebDiagram),
  PLANT_CENSUS(MatrixRecipes::plantCensus),
  DEER_HARVEST(MatrixRecipes::deerHarvest),
  LIZARD_AGES(AgeRecipes::lizardAges),
  ALLEE_WAVES(AgeRecipes::alleeWaves),
  ALLEE_COLLAPSE(StabilityRecipes::alleeCollapse),
  BLOWFLY_CYCLES(StabilityRecipes::blowflyCycles),
  COUNT_VIABILITY(RiskRecipes::countViability),
  PLANT_SCENARIOS(RiskRecipes::plantScenarios),
  FITTED_HARVEST(RiskRecipes::fittedHarvest),
  USHER_REGIMES(SweepRecipes::usherRegimes),
  RICKER_ORBITS(SweepRecipes::rickerOrbits),
  STUDY_IGUANA(new StudyRecipe(Study.IGUANA)),
  STUDY_ALLIGATOR(new StudyRecipe(Study.ALLIGATOR)),
  STUDY_FLOODS(new StudyRecipe(Study.FLOODS)),
  STUDY_USHER(new StudyRecipe(Study.USHER)),
  STUDY_ALLEE(new StudyRecipe(Study.ALLEE));

  static final Path STORED = Built.ROOT.resolve("test-workflows");

  private final Recipe recipe = new Recipe();
  private @Nullable CommandLine commandLine;

  Example(Consumer<Recipe> steps) {
    steps.accept(recipe);
  }

  String folderName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  void build(Workflow workflow) throws Exception {
    recipe.build(workflow);
  }

  Workflow openStored() throws Exception {
    return Workflow.open(Workflow.copy(STORED.resolve(folderName())));
  }

  Workflow create() throws Exception {
    Workflow workflow = Workflow.create();
    build(workflow);
    return workflow;
  }

  void assertAnnotated(Workflow workflow) {
    recipe.assertAnnotated(workflow);
  }

  List<Step.Output> tables() {
    return recipe.steps().stream().flatMap(step -> step.tables().stream()).toList();
  }

  List<Step> plots() {
    return recipe.steps().stream().filter(Step::drawsAPlot).toList();
  }

  /** Where the commands have left their tables and their images. */
  CommandLine commandLine() throws Exception {
    if (commandLine == null) {
      CommandLine started = CommandLine.start();
      for (Step step : recipe.steps()) {
        step.run(started);
      }
      commandLine = started;
    }
    return commandLine;
  }

  void assertSameColumnsAsCommandLine(Workflow workflow) throws Exception {
    for (Step.Output table : tables()) {
      assertThat(table.step().in(workflow).spec(table.port()).getColumnNames())
          .containsExactlyElementsOf(commandLine().columns(table.file()));
    }
  }

  /** Every cell must be the command line's to the last bit, and each picture to the last byte. */
  void assertSameAsCommandLine(Workflow workflow) throws Exception {
    assertThat(tables()).isNotEmpty();
    assertSameColumnsAsCommandLine(workflow);
    for (Step.Output table : tables()) {
      WorkflowNode node = table.step().in(workflow);
      assertThat(node.table(table.port()))
          .as("%s, port %d", node.name(), table.port())
          .isEqualTo(commandLine().table(table.file(), node.spec(table.port())));
      assertThat(node.table(table.port()).values())
          .as("Only later tables may be empty")
          .allMatch(cells -> table.port() > 1 || !cells.isEmpty());
    }
    for (Step plot : plots()) {
      assertThat(plot.in(workflow).png()).isEqualTo(commandLine().bytes(plot.at("image").file()));
    }
  }
}
