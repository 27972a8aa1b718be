package org.popdyn.knime.studies;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.popdyn.knime.studies.Canvas.Box;
import org.popdyn.knime.studies.Flow.Node;
import org.popdyn.knime.studies.Study.Part;
import org.popdyn.knime.tests.Built;
import org.popdyn.knime.tests.Command;
import org.popdyn.knime.tests.Command.Outcome;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A study's script, its stored workflow and its section of the manual say the same. */
class ScriptsIT {
  @TempDir Path folder;

  /** {@link FindingsIT} runs the commands as Java reads them, which spares a process for each. */
  @ParameterizedTest
  @EnumSource
  @DisabledOnOs(OS.WINDOWS)
  void theShellReadsTheSameCommands(Study study) throws Exception {
    Path script = copyBeside(study, "printf '%s\\n' \"$@\" >> words.txt");
    Outcome outcome = new Command().add(script, "my results").run(folder);

    assertThat(outcome.status()).as(outcome.output()).isZero();
    assertThat(Files.readAllLines(folder.resolve("my results/words.txt")))
        .isEqualTo(
            study.commands(script.getParent().toRealPath()).stream()
                .flatMap(List::stream)
                .toList());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aScriptAsksForAFolderAndStopsAtTheFirstFailure() throws Exception {
    Path script = copyBeside(Study.USHER, "echo Failed; exit 1");
    assertThat(new Command().add(script).run(folder).output()).startsWith("Usage: ");
    assertThat(new Command().add(script, "results").run(folder))
        .isEqualTo(new Outcome(1, "Failed\n"));
  }

  @ParameterizedTest
  @EnumSource
  void theStoredWorkflowHasTheScriptsText(Study study) throws Exception {
    NodeList entries =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(study.workflow().resolve("workflow.knime").toFile())
            .getElementsByTagName("entry");
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < entries.getLength(); i++) {
      if (entries.item(i) instanceof Element entry && entry.getAttribute("key").equals("text")) {
        texts.add(entry.getAttribute("value"));
      }
    }
    assertThat(texts).hasSameElementsAs(study.parts().stream().map(Part::html).toList());
  }

  @ParameterizedTest
  @EnumSource
  void eachNodeLiesInItsOwnFrameAndRightOfItsInputs(Study study) {
    Canvas canvas = new Canvas(study);
    assertThat(canvas.nodes()).extracting(canvas::position).doesNotHaveDuplicates();
    for (Node node : canvas.nodes()) {
      Point at = canvas.position(node);
      Rectangle withLabel = new Rectangle(at.x - 70, at.y - 40, 172, 140);
      assertThat(canvas.boxes().stream().filter(box -> box.bounds().intersects(withLabel)))
          .allMatch(box -> box.bounds().contains(withLabel))
          .extracting(Box::part)
          .containsExactly(node.part());
      assertThat(node.inputs().values()).allMatch(wire -> canvas.position(wire.source()).x < at.x);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theManualQuotesOnlyTheScriptsFigures(Study study) {
    List<String> sections =
        List.of(Study.read(Built.ROOT.resolve("docs/studies.md")).split("\n## ", -1));
    String comments =
        study.parts().stream().flatMap(part -> part.paragraphs().stream()).collect(joining(" "));
    assertThat(sections)
        .filteredOn(text -> text.contains("(../examples/" + study.folder().getFileName() + "/"))
        .singleElement()
        .satisfies(
            text ->
                assertThat(Study.figuresIn(text))
                    .isNotEmpty()
                    .isSubsetOf(Study.figuresIn(comments + " " + study.inputs())));
  }

  /** Copies a script to a checkout whose launcher does something else. */
  private Path copyBeside(Study study, String launcher) throws IOException {
    Path root = folder.resolve("a checkout");
    Path script = Files.createDirectories(root.resolve("examples/study")).resolve("run.sh");
    Files.copy(study.folder().resolveSibling("study.sh"), root.resolve("examples/study.sh"));
    Path popdyn = Files.writeString(root.resolve("popdyn"), "#!/bin/sh\n" + launcher + "\n");
    assertThat(popdyn.toFile().setExecutable(true)).isTrue();
    return Files.copy(study.script(), script);
  }
}
