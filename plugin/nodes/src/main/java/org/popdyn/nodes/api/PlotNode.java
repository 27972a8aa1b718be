package org.popdyn.nodes.api;

import java.io.IOException;
import java.io.InputStream;

/** A node whose first output is an image, and which has a view. */
public interface PlotNode extends Node {
  /** Reads what {@link Figure#save} wrote, in this or an earlier release. */
  Figure restore(InputStream saved) throws IOException;
}
