package org.popdyn.nodes.api;

import java.io.IOException;
import java.io.OutputStream;
import javax.swing.JComponent;

/** A finished plot. None of its methods closes the stream that it is given. */
public interface Figure {
  void writePng(OutputStream out) throws IOException;

  void writeSvg(OutputStream out) throws IOException;

  /** A new interactive view. Call this on the Swing thread. */
  JComponent createView();

  /** Writes the figure in a versioned format, so that its view survives reopening a workflow. */
  void save(OutputStream out) throws IOException;
}
