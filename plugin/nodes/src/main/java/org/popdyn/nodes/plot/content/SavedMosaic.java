package org.popdyn.nodes.plot.content;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Mosaic.Layout;
import org.popdyn.nodes.plot.content.Mosaic.Ramp;
import org.popdyn.nodes.plot.content.Mosaic.Tile;

/** The fields of a mosaic in a saved plot. A run of equal numbers is its length and one of them. */
final class SavedMosaic {
  private interface Run {
    void fill(int from, int to, String value);
  }

  private SavedMosaic() {}

  static void write(Mosaic mosaic, FieldWriter out) throws IOException {
    out.field("layout", mosaic.layout().name());
    write("x", mosaic.x().length, i -> mosaic.x()[i], out);
    write("y", mosaic.y().length, i -> mosaic.y()[i], out);
    out.field("tiles", mosaic.tiles().size());
    for (Tile tile : mosaic.tiles()) {
      out.field("tile", tile.name());
      out.field("rgb", tile.rgb());
      out.field("legend", tile.legend());
      out.field("doubtful", tile.doubtful());
    }
    write("kinds", mosaic.kinds().length, i -> mosaic.kinds()[i], out);
    out.field("quantity", mosaic.quantity());
    write("values", mosaic.values().length, i -> mosaic.values()[i], out);
    Ramp ramp = mosaic.ramp();
    out.field("ramp", ramp != null);
    if (ramp != null) {
      out.field("shading", ramp.shading().name());
      out.field("least", Numbers.exact(ramp.least()));
      out.field("most", Numbers.exact(ramp.most()));
    }
  }

  private static void write(String name, int length, IntToDoubleFunction values, FieldWriter out)
      throws IOException {
    out.field(name, length);
    for (int from = 0, to = 0; from < length; from = to) {
      double value = values.applyAsDouble(from);
      while (to < length && Double.compare(values.applyAsDouble(to), value) == 0) {
        to++;
      }
      out.line((to - from) + " " + Numbers.exact(value));
    }
  }

  static Mosaic read(FieldReader in) throws IOException {
    Layout layout = Layout.valueOf(in.field("layout"));
    double[] x = numbers("x", in);
    double[] y = numbers("y", in);
    List<Tile> tiles = new ArrayList<>();
    for (int left = in.whole("tiles"); left > 0; left--) {
      tiles.add(
          new Tile(in.field("tile"), in.whole("rgb"), in.field("legend"), in.flag("doubtful")));
    }
    byte[] kinds = new byte[length("kinds", in)];
    runs(kinds.length, in, (from, to, kind) -> Arrays.fill(kinds, from, to, Byte.parseByte(kind)));
    String quantity = in.field("quantity");
    double[] values = numbers("values", in);
    Ramp ramp =
        in.flag("ramp")
            ? new Ramp(
                Shading.valueOf(in.field("shading")),
                Double.parseDouble(in.field("least")),
                Double.parseDouble(in.field("most")))
            : null;
    return new Mosaic(layout, x, y, tiles, kinds, quantity, values, ramp);
  }

  private static int length(String name, FieldReader in) throws IOException {
    int length = in.whole(name);
    FieldReader.check(length <= Mosaic.MOST_CELLS);
    return length;
  }

  private static double[] numbers(String name, FieldReader in) throws IOException {
    double[] all = new double[length(name, in)];
    runs(
        all.length, in, (from, to, value) -> Arrays.fill(all, from, to, Double.parseDouble(value)));
    return all;
  }

  private static void runs(int length, FieldReader in, Run run) throws IOException {
    for (int from = 0; from < length; ) {
      String line = in.line();
      int space = line.indexOf(' ');
      FieldReader.check(space > 0);
      int count = Integer.parseInt(line, 0, space, 10);
      FieldReader.check(count > 0 && count <= length - from);
      run.fill(from, from + count, line.substring(space + 1));
      from += count;
    }
  }
}
