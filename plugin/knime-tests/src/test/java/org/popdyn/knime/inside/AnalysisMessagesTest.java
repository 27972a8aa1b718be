package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popdyn.knime.inside.AnalysesTest.RICKER;
import static org.popdyn.knime.inside.AnalysesTest.model;
import static org.popdyn.knime.inside.MessagesTest.assertFails;
import static org.popdyn.knime.inside.MessagesTest.assertWarns;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the analyses of stability and their plots show on the node when something is amiss. */
class AnalysisMessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Stability | forced.*time", "PeriodicOrbit | forced.*period"})
  void aForcedModelSaysWhatItNeeds(String name, String message) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = model(workflow, "N' = N * (2 + sin(t) - N)\ninit N = 1");
      assertFails(workflow, workflow.add(name, model), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Stability | N' = N * (1 - N) - 1;init N = 1 | No equilibrium",
        "Stability | N' = N * (1 - N);init N = 1;at 5: N = N / 2 | event on line 3",
        "Stability | a' = b - a;b' = a - b;init a = 1, b = 1 | line .*of equilibria",
        "PeriodicOrbit | N' = N * (1 - N);init N = 0.1 | settles on an equilibrium"
      })
  void aDoubtShowsOnTheNodeWhichKeepsItsResults(String name, String lines, String message)
      throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode analysis = workflow.add(name, model(workflow, lines.replace(';', '\n')));
      workflow.execute();
      assertWarns(analysis, message);
    }
  }

  @ParameterizedTest
  @CsvSource({"PlotSpectrum, output 'spectrum'", "PlotBifurcation, neither branches nor curves"})
  void aPlotOnTheWrongPortSaysSoBeforeItRuns(String name, String message) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode plot = workflow.add(name, workflow.add("Stability", model(workflow, RICKER)));
      assertThat(plot.isReady()).isFalse();
      assertFails(workflow, plot, message);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "parameter, '', ^Parameter",
    "parameter, K, ^Parameter.*'K'",
    "to, '', ^To",
    "to, 1, ^To",
    "second, r, first parameter already"
  })
  void aBifurcationWithABadRangeSaysSoBeforeItRuns(String key, String value, String message)
      throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode analysis = AnalysesTest.alongR(workflow, "2.3");
      analysis.set("second-from", "1").set("second-to", "2").set(key, value);
      assertThat(analysis.isReady()).isFalse();
      assertFails(workflow, analysis, message);
    }
  }

  @Test
  void aBifurcationWithoutEquilibriaWarns() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode model = model(workflow, "param h = 1\nN' = N * (1 - N) - h\ninit N = 1");
      WorkflowNode analysis = workflow.add("Bifurcation", model).set("parameter", "h");
      analysis.set("from", "1").set("to", "2").set("runs", 0);
      workflow.execute();
      assertWarns(analysis, "No equilibrium");
    }
  }

  @Test
  void aSpectrumWithoutRootsIsExplained() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode check = workflow.add("Stability", model(workflow, "N' = -1\ninit N = 1"));
      WorkflowNode plot = workflow.add("PlotSpectrum");
      workflow.connect(check, 2, plot, 1);
      assertFails(workflow, plot, "no roots to draw");
    }
  }
}
