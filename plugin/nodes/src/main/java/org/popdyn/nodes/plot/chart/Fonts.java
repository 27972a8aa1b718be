package org.popdyn.nodes.plot.chart;

import org.popdyn.engine.RunFailedException;

/** Servers and containers often have no fonts, which Java reports only as an internal error. */
final class Fonts {
  private Fonts() {}

  static void require() {
    try {
      Caption.widthOf("0", Theme.TICK_FONT);
    } catch (RuntimeException | InternalError | LinkageError e) {
      RunFailedException failure =
          new RunFailedException(
              "The plot cannot be drawn, because Java finds no font on this computer. On Linux,"
                  + " install fontconfig and a font, such as the package fonts-dejavu-core.");
      failure.initCause(e);
      throw failure;
    }
  }
}
