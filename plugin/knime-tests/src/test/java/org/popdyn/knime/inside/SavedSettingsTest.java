package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeSettings;
import org.popdyn.knime.tests.Built;

/** Every pinned setting of every node, at a value other than its default. */
class SavedSettingsTest {
  private static final String FIXTURE =
      "plugin/knime/src/test/resources/org/popdyn/knime/adapter/saved-settings.csv";
  private static final String QUOTED = "\"((?:[^\"]|\"\")*+)\"";
  private static final Pattern ROW =
      Pattern.compile("(?m)^(\\w+)NodeFactory,([^,]+),\\w+,[^,]*," + QUOTED + "," + QUOTED + "$");

  @Test
  void allAreTakenAndSurviveSavingAndReopening() throws Exception {
    List<MatchResult> rows =
        ROW.matcher(Files.readString(Built.ROOT.resolve(FIXTURE))).results().toList();
    Map<String, WorkflowNode> nodes = new HashMap<>();
    Map<Integer, NodeSettings> given = new HashMap<>();
    Workflow workflow = Workflow.create();
    try (workflow) {
      for (MatchResult row : rows) {
        if (!nodes.containsKey(row.group(1))) {
          nodes.put(row.group(1), workflow.add(row.group(1)));
        }
        WorkflowNode node = nodes.get(row.group(1));
        given.put(
            node.number(), node.type(row.group(2), row.group(4).replace("\"\"", "\"")).settings());
        assertThat(node.message()).doesNotContainIgnoringCase("update PopDyn");
      }
      workflow.save();
    }
    assertThat(nodes.keySet()).containsExactlyInAnyOrderElementsOf(RepositoryTest.nodes());
    try (Workflow reopened =
        new Workflow(Workflow.load(workflow.folder()).getWorkflowManager(), workflow.folder())) {
      for (WorkflowNode node : reopened.nodes()) {
        assertThat(node.settings().isIdentical(given.remove(node.number())))
            .as(node.name())
            .isTrue();
        assertThat(node.message()).doesNotContainIgnoringCase("update PopDyn");
      }
      assertThat(given).isEmpty();
    }
  }
}
