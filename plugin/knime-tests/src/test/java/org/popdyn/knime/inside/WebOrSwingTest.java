package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Which dialog KNIME chooses where it has a screen. */
@ExtendWith(CleanLog.class)
class WebOrSwingTest {
  private static final String SWITCH = "popdyn.webDialogs";

  @BeforeAll
  static void requireBoth() throws Exception {
    Screen.require();
    WebPage.require();
  }

  @Test
  void theSwitchDoesNothingWithoutTheFragment() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      assertThat(prefersTheWebOnTheSwitch(workflow.add("Project"))).isFalse();
    }
  }

  @Test
  @Tag("web-desktop")
  void withTheFragmentEveryNodeKeepsSwingUnlessSwitched() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      for (String name : RepositoryTest.nodes()) {
        WorkflowNode node = workflow.add(name);
        assertThat(WebPage.isPreferredFor(node)).as(name).isFalse();
        assertThat(prefersTheWebOnTheSwitch(node)).as(name).isTrue();
      }
    }
  }

  @Test
  @Tag("web-desktop")
  void swingKeepsWhatTheWebDialogSaved() throws Exception {
    System.setProperty(SWITCH, "true");
    try (Workflow workflow = Example.MATRIX_PROJECTION.create()) {
      WorkflowNode node = workflow.node("Matrix Projection");
      WebPage.open(node).type("steps", "4").bind("steps", null, "years").apply();
      try (OpenDialog dialog = OpenDialog.of(node)) {
        dialog.press("OK");
      }
      workflow.execute();
      assertThat(node.rows()).hasSize(5);
      assertThat(WebPage.open(node).bindings().toString()).contains("years");
    } finally {
      System.clearProperty(SWITCH);
    }
  }

  private static boolean prefersTheWebOnTheSwitch(WorkflowNode node) throws Exception {
    System.setProperty(SWITCH, "true");
    try {
      return WebPage.isPreferredFor(node);
    } finally {
      System.clearProperty(SWITCH);
    }
  }
}
