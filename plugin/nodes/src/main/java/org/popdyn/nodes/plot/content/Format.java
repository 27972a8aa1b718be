package org.popdyn.nodes.plot.content;

/**
 * The saved form of one kind of picture.
 *
 * @param heading the start of the first line
 * @param version the version that is written, and the newest that can be read
 */
record Format(String heading, int version) {
  static final String END = "end";
}
