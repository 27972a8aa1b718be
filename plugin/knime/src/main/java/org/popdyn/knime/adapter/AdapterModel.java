package org.popdyn.knime.adapter;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.PopDynException;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.PlotNode;
import org.popdyn.nodes.api.Respelling;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;

/** One node in a workflow: its settings, and the figure that its view shows. */
public final class AdapterModel extends NodeModel {
  private static final String FIGURE_FILE = "figure";

  /** Saved settings that this release cannot use, kept as they came, and the reason. */
  private record Refusal(NodeSettings saved, @Nullable String reason) {}

  private final Node node;
  private Settings settings = Settings.DEFAULTS;
  private @Nullable Refusal refusal;
  private volatile @Nullable Figure figure;

  AdapterModel(Node node) {
    super(Ports.types(node.definition().inputs()), Ports.types(node.definition().outputs()));
    this.node = node;
  }

  @Nullable Figure figure() {
    return figure;
  }

  @Override
  protected PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
    Definition definition = node.definition();
    if (refusal != null) {
      throw new InvalidSettingsException(refusal.reason());
    }
    try {
      Specs known = Ports.fromKnime(definition.inputs(), inputs);
      Specs outputs = node.configure(Respelling.of(definition, settings, known), known);
      return Ports.toKnime(definition.outputs(), outputs);
    } catch (PopDynException e) {
      throw new InvalidSettingsException(e.getMessage());
    }
  }

  @Override
  protected PortObject[] execute(PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException, KNIMEException {
    KnimeMonitor monitor = new KnimeMonitor(context, this::setWarningMessage);
    KnimeExecution execution = new KnimeExecution(node.definition(), inputs, context, monitor);
    try {
      node.run(Respelling.of(node.definition(), settings, execution), execution);
    } catch (CancelledException e) {
      // KNIME's own exception says why, which may be a lack of memory.
      context.checkCanceled();
      throw new CanceledExecutionException();
    } catch (PopDynException e) {
      throw new KNIMEException(e.getMessage());
    } catch (OutOfMemoryError e) {
      throw new KNIMEException(
          "KNIME ran out of memory. Give it more, by the line -Xmx in knime.ini, or ask for less.");
    }
    PortObject[] outputs = execution.finish();
    execution.published().forEach(this::pushFlowVariableDouble);
    figure = execution.figure();
    return outputs;
  }

  @Override
  protected void reset() {
    figure = null;
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO saved) {
    if (refusal == null) {
      SavedSettings.write(node.definition(), settings, saved);
    } else {
      refusal.saved().copyTo(saved);
    }
  }

  /**
   * Accepts anything, and leaves it to {@link #configure} to refuse. If settings fail here while a
   * workflow opens, KNIME lets the node run with its defaults.
   */
  @Override
  protected void validateSettings(NodeSettingsRO saved) {}

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO saved) {
    try {
      settings = SavedSettings.read(node.definition(), saved);
      refusal = null;
    } catch (InvalidSettingsException e) {
      refusal = new Refusal(new NodeSettings("model"), e.getMessage());
      saved.copyTo(refusal.saved());
    }
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
    Figure shown = figure;
    if (shown != null) {
      Path file = folder.toPath().resolve(FIGURE_FILE);
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        shown.save(out);
      } catch (IOException e) {
        Files.deleteIfExists(file);
        throw e;
      }
    }
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
    Path file = folder.toPath().resolve(FIGURE_FILE);
    // A node in an inactive branch counts as executed, but has drawn nothing.
    if (node instanceof PlotNode plot && Files.exists(file)) {
      try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
        figure = plot.restore(in);
      } catch (PopDynException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
