package org.knime.core.data.image.png;

import org.knime.core.data.DataType;
import org.knime.core.data.image.ImageContent;

/** A picture in PNG format. */
public class PNGImageContent implements ImageContent {
  public static final DataType TYPE = null;

  public PNGImageContent(byte[] png) {}

  @Override
  public native String getSummary();
}
