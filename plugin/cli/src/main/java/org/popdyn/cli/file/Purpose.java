package org.popdyn.cli.file;

/** What a table is read for, as far as that decides how its file is understood. */
public enum Purpose {
  ANY,
  /** It may be a matrix, which needs no headings. */
  MATRIX,
  /** It is drawn against time, for which the numbers of its rows stand if no column does. */
  CURVES
}
