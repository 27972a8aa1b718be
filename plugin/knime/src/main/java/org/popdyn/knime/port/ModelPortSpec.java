package org.popdyn.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.popdyn.forms.ModelViews;
import org.popdyn.nodes.port.ModelSpec;

/** What is known at a Model port before its node has run. */
public record ModelPortSpec(ModelSpec spec) implements PortObjectSpec {
  @Override
  public JComponent[] getViews() {
    JComponent view = ModelViews.of(spec);
    view.setName("Outline");
    return new JComponent[] {view};
  }

  /** Saves the spec as versioned text. */
  public static final class Serializer extends PortObjectSpecSerializer<ModelPortSpec> {
    private static final String ENTRY = "spec.txt";

    @Override
    public void savePortObjectSpec(ModelPortSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      TextEntry.write(out, ENTRY, SpecText.write(spec.spec));
    }

    @Override
    public ModelPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
      return new ModelPortSpec(TextEntry.read(in, ENTRY, SpecText::readFrom));
    }
  }
}
