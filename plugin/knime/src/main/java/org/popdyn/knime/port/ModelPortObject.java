package org.popdyn.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.forms.ModelViews;
import org.popdyn.nodes.port.ModelSpec;

/** The content of a Model port. */
public final class ModelPortObject implements PortObject {
  private final Model model;
  private final ModelPortSpec spec;

  public ModelPortObject(Model model) {
    this.model = model;
    this.spec = new ModelPortSpec(ModelSpec.of(model));
  }

  public Model model() {
    return model;
  }

  @Override
  public String getSummary() {
    return ModelSummary.of(model);
  }

  @Override
  public ModelPortSpec getSpec() {
    return spec;
  }

  @Override
  public JComponent[] getViews() {
    JComponent view = ModelViews.of(model);
    view.setName("Model");
    return new JComponent[] {view};
  }

  /** Saves the model in the versioned text of a model file. */
  public static final class Serializer extends PortObjectSerializer<ModelPortObject> {
    private static final String ENTRY = "model.pop";

    @Override
    public void savePortObject(
        ModelPortObject content, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      TextEntry.write(out, ENTRY, ModelFile.archive(content.model));
    }

    @Override
    public ModelPortObject loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      return new ModelPortObject(TextEntry.read(in, ENTRY, ModelFile::readFrom));
    }
  }
}
