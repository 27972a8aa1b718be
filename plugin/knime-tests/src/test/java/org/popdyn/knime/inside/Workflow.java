package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;
import org.popdyn.knime.studies.Canvas;
import org.popdyn.knime.tests.Built;

/** A workflow that is open in KNIME, and the things that a user does to it. */
record Workflow(WorkflowManager manager, Path folder) implements AutoCloseable {
  static final String FACTORIES = "org.popdyn.knime.nodes.";

  static Workflow create() throws IOException {
    return create(Files.createTempDirectory(Built.IN_KNIME, "workflow"));
  }

  static Workflow create(Path folder) throws IOException {
    WorkflowCreationHelper helper =
        new WorkflowCreationHelper(context(Files.createDirectories(folder)));
    return new Workflow(
        WorkflowManager.ROOT.createAndAddProject(folder.getFileName().toString(), helper), folder);
  }

  /** Fails if KNIME has anything to complain of. */
  static Workflow open(Path folder) throws Exception {
    WorkflowLoadResult result = load(folder);
    assertThat(result.getType()).as(result.toString()).isEqualTo(LoadResultEntryType.Ok);
    return new Workflow(result.getWorkflowManager(), folder);
  }

  static WorkflowLoadResult load(Path folder) throws Exception {
    return WorkflowManager.loadProject(
        folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
  }

  /** KNIME writes to the folder that it opens, so a stored workflow is opened as a copy. */
  static Path copy(Path stored) throws IOException {
    Path copy = Files.createTempDirectory(Built.IN_KNIME, "copy").resolve(stored.getFileName());
    try (Stream<Path> tree = Files.walk(stored)) {
      for (Path file : tree.toList()) {
        Files.copy(file, copy.resolve(stored.relativize(file)));
      }
    }
    return copy;
  }

  /** Adds the PopDyn node whose factory's name begins so, and wires the inputs in order. */
  WorkflowNode add(String node, WorkflowNode... inputs) throws Exception {
    return addByFactory(FACTORIES + node + "NodeFactory", inputs);
  }

  WorkflowNode addByFactory(String factory, WorkflowNode... inputs) throws Exception {
    NodeID id =
        manager.createAndAddNode(
            NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow());
    WorkflowNode added = node(id.getIndex());
    for (int i = 0; i < inputs.length; i++) {
      connect(inputs[i], added, i + 1);
    }
    return added.moveTo(180 * id.getIndex(), 200);
  }

  /** Ports count from 1, for port 0 of every node is for flow variables. */
  void connect(WorkflowNode source, WorkflowNode target, int port) {
    connect(source, 1, target, port);
  }

  void connect(WorkflowNode source, int from, WorkflowNode target, int to) {
    manager.addConnection(source.container().getID(), from, target.container().getID(), to);
  }

  void connectVariables(WorkflowNode source, WorkflowNode target) {
    connect(source, 0, target, 0);
  }

  /** Writes a note above the nodes. */
  void annotate(String text) {
    annotate(text, ContentTypeEnum.PLAIN, new Rectangle(120, 40, 1000, 140));
  }

  void annotate(Canvas.Box box) {
    annotate(box.part().html(), ContentTypeEnum.HTML, box.bounds());
  }

  private void annotate(String text, ContentTypeEnum type, Rectangle bounds) {
    AnnotationData note = new AnnotationData();
    note.setText(text);
    note.setContentType(type);
    note.setDimension(bounds.x, bounds.y, bounds.width, bounds.height);
    note.setBgColor(0xffffff);
    note.setBorderColor(0x2e8b57);
    note.setBorderSize(4);
    manager.addWorkflowAnnotation(note, -1);
  }

  List<WorkflowNode> nodes() {
    return manager.getNodeContainers().stream()
        .map(node -> new WorkflowNode((NativeNodeContainer) node))
        .toList();
  }

  List<WorkflowNode> popDynNodes() {
    return nodes().stream().filter(node -> node.factory().startsWith(FACTORIES)).toList();
  }

  WorkflowNode node(String name) {
    return nodes().stream().filter(node -> node.name().equals(name)).findFirst().orElseThrow();
  }

  WorkflowNode node(int number) {
    return new WorkflowNode(
        (NativeNodeContainer) manager.getNodeContainer(manager.getID().createChild(number)));
  }

  void define(FlowVariable variable) {
    manager.addWorkflowVariables(false, variable);
  }

  /** Executes every node, and fails with their messages if one does not finish. */
  Workflow execute() {
    assertThat(manager.executeAllAndWaitUntilDone())
        .as(() -> nodes().stream().map(n -> n.name() + ": " + n.message()).toList().toString())
        .isTrue();
    return this;
  }

  void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  @Override
  public void close() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.forTemporaryWorkflow(folder, null);
  }
}
