package org.knime.core.data.image;

/** A picture in any format. */
public interface ImageContent {
  String getSummary();
}
