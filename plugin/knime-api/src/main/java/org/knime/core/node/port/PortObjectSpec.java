package org.knime.core.node.port;

import java.io.IOException;
import javax.swing.JComponent;

/** What is known of a port's content before its node has run. */
public interface PortObjectSpec {
  JComponent[] getViews();

  /** Saves and loads one class of spec. */
  abstract class PortObjectSpecSerializer<T extends PortObjectSpec> {
    public abstract void savePortObjectSpec(T spec, PortObjectSpecZipOutputStream out)
        throws IOException;

    public abstract T loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException;
  }
}
