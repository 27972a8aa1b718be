package org.popdyn.nodes.plot.chart;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Mosaic.Ramp;
import org.popdyn.nodes.plot.content.Mosaic.Tile;

/** Numbers the colours of a mosaic: none for an empty cell, then its tiles', then its ramp's. */
final class MosaicColours {
  private static final int STEPS = 200;

  private final Mosaic mosaic;
  private final @Nullable ColourScale scale;
  private final int firstStep;
  private final int[] rgb;
  private final boolean[] doubtful;

  MosaicColours(Mosaic mosaic) {
    this.mosaic = mosaic;
    Ramp ramp = mosaic.ramp();
    scale = ramp == null ? null : new ColourScale(ramp);
    List<Integer> colours = new ArrayList<>(List.of(Theme.PAPER.getRGB()));
    mosaic.tiles().stream().map(Tile::rgb).forEach(colours::add);
    firstStep = colours.size();
    for (int step = 0; scale != null && step <= STEPS; step++) {
      colours.add(scale.at((double) step / STEPS).getRGB());
    }
    rgb = colours.stream().mapToInt(colour -> colour | Raster.OPAQUE).toArray();
    doubtful = new boolean[rgb.length];
    for (int i = 1; i < firstStep; i++) {
      doubtful[i] = mosaic.tiles().get(i - 1).doubtful();
    }
  }

  @Nullable ColourScale scale() {
    return scale;
  }

  int count() {
    return rgb.length;
  }

  /** The number of a point's colour. */
  int of(int point) {
    int kind = mosaic.kinds()[point];
    if (scale == null
        || kind == Mosaic.EMPTY
        || doubtful[kind]
        || Double.isNaN(mosaic.values()[point])) {
      return kind;
    }
    return firstStep + (int) Math.round(STEPS * scale.shareOf(mosaic.values()[point]));
  }

  int rgb(int colour) {
    return rgb[colour];
  }

  boolean isDoubtful(int colour) {
    return doubtful[colour];
  }

  /** Whether it is a step of the ramp, and so lies between its neighbours. */
  boolean isStep(int colour) {
    return colour >= firstStep;
  }
}
