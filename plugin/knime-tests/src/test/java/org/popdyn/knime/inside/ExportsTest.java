package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.util.FileUtil;
import org.popdyn.knime.tests.Built;

/** The .knwf files of the release. */
@ExtendWith(CleanLog.class)
class ExportsTest {
  @ParameterizedTest
  @EnumSource
  void knimeUnpacksItAndOpensItExecuted(Example example) throws Exception {
    Path workspace = Files.createTempDirectory(Built.IN_KNIME, "imported");
    FileUtil.unzip(
        Built.exported(Example.STORED.resolve(example.folderName())).toFile(), workspace.toFile());
    try (Workflow workflow = Workflow.open(workspace.resolve(example.folderName()))) {
      assertThat(workflow.nodes()).isNotEmpty().allMatch(WorkflowNode::isExecuted);
    }
  }
}
