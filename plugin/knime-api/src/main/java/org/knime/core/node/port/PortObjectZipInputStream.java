package org.knime.core.node.port;

import java.io.InputStream;
import java.util.zip.ZipInputStream;

/** The archive from which a port's content is read. */
public class PortObjectZipInputStream extends ZipInputStream {
  PortObjectZipInputStream(InputStream in) {
    super(in);
  }
}
