package org.popdyn.nodes.plot.chart;

import static org.popdyn.nodes.plot.chart.Theme.TICK_FONT;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.HeatMap;

/** A heat map with its axes and its colour bar. A zoom shows fewer cells in the same frame. */
final class HeatArtwork implements Artwork {
  private static final double LINE = 15;
  private static final double TICK = 4;
  private static final double GAP = 7;
  private static final double BAR_GAP = 22;
  private static final double LEAST_SIDE = 140;
  private static final double LONGEST_NAME = 260;
  private static final double WRAPPED_NAME = 150;

  /** Names this short, such as numbers, stay level even if only some then fit. */
  private static final double SHORT_NAME = 44;

  private static final double SLANT = Math.sqrt(0.5);

  private final HeatMap map;
  private final ColourScale scale;
  private final ColourBar bar;
  private final Rectangle2D grid;
  private final Caption acrossLabel;
  private final Caption downLabel;
  private final double downLabelLeft;
  private final double widestColumnName;
  private final boolean slanted;
  private final double rowNameRoom;
  private final int rowNameLines;
  private final double columnNamesHeight;

  /** The heat map, with smaller cells if it would otherwise be wider than its room. */
  static HeatArtwork within(HeatMap map, double room) {
    HeatArtwork artwork = new HeatArtwork(map, Double.POSITIVE_INFINITY);
    // Smaller cells may slant the names, which then need more room.
    while (artwork.width() > room && artwork.grid.getWidth() > LEAST_SIDE) {
      double side = artwork.grid.getWidth() - Math.ceil(artwork.width() - room);
      artwork = new HeatArtwork(map, Math.max(LEAST_SIDE, side));
    }
    return artwork;
  }

  private HeatArtwork(HeatMap map, double mostSide) {
    this.map = map;
    double width = Math.min(mostSide, side(map.across().size()));
    double height = Math.min(mostSide, side(map.down().size()));
    scale = new ColourScale(map.values(), map.shading());
    bar = new ColourBar(map, scale, height);
    acrossLabel = Caption.wrap(map.across().label(), Theme.LABEL_FONT, Math.max(120, width), 2);
    downLabel = Caption.wrap(map.down().label(), Theme.LABEL_FONT, Math.max(120, height), 2);

    rowNameLines = (int) Math.max(1, height / map.down().size() / LINE);
    double rowName = widest(map.down().names());
    rowNameRoom =
        Math.min(
            LONGEST_NAME, rowNameLines == 1 ? rowName : Math.max(WRAPPED_NAME, 0.62 * rowName));
    double rowNames =
        map.down().names().stream().mapToDouble(name -> rowName(name).width()).max().orElse(0);

    List<String> names = map.across().names();
    double pitch = width / names.size();
    widestColumnName = Math.min(LONGEST_NAME, widest(names));
    slanted = widestColumnName > Math.max(SHORT_NAME, pitch - 4) || isCrowded(pitch);
    columnNamesHeight = slanted ? SLANT * (widestColumnName + LINE) : LINE;
    double overhang = slanted ? SLANT * (widestColumnName + LINE) - pitch / 2 : 0;
    double left = Math.max(overhang, downLabel.heightWith(GAP) + rowNames + GAP);
    downLabelLeft = left - GAP - rowNames - downLabel.heightWith(GAP);
    grid = new Rectangle2D.Double(left, LINE / 2, width, height);
  }

  /** Slanting is worth it if it lets every column keep its name. */
  private boolean isCrowded(double pitch) {
    return widestColumnName > pitch - 4 && pitch >= LINE / SLANT;
  }

  /** Up to 20 cells have room for their values. */
  private static double side(int cells) {
    return cells <= 4 ? Math.min(280, 110 * cells) : Math.min(720, Math.max(36 * cells, 420));
  }

  private static double widest(List<String> names) {
    return names.stream().mapToDouble(name -> Caption.of(name, TICK_FONT).width()).max().orElse(0);
  }

  private Caption rowName(String name) {
    return Caption.wrap(name, TICK_FONT, rowNameRoom, rowNameLines);
  }

  @Override
  public double width() {
    return grid.getMaxX() + BAR_GAP + bar.width();
  }

  @Override
  public double height() {
    return Math.max(
        grid.getY() + bar.height(),
        grid.getMaxY() + 2 * GAP + columnNamesHeight + acrossLabel.height());
  }

  @Override
  public String note() {
    boolean blocks = columns(Window.ALL).block() > 1 || rows(Window.ALL).block() > 1;
    return scale.note()
        + (blocks
            ? "Cells too small to see are merged, and show the value farthest from zero."
            : "");
  }

  @Override
  public Rectangle2D zoomed() {
    return grid;
  }

  @Override
  public double leastShare() {
    return Math.min(1, 3.0 / Math.max(map.across().size(), map.down().size()));
  }

  private Band columns(Window window) {
    return Band.of(map.across().size(), window, grid.getX(), grid.getWidth());
  }

  private Band rows(Window window) {
    return Band.of(map.down().size(), window, grid.getY(), grid.getHeight());
  }

  @Override
  public void draw(Graphics2D g, Window across, Window down) {
    new HeatCells(map, scale, columns(across), rows(down)).draw(g);
    g.setPaint(Theme.FRAME);
    g.setStroke(Theme.HAIRLINE);
    // The frame stands off the cells, which in a large matrix are hardly wider than it.
    g.draw(
        new Rectangle2D.Double(
            grid.getX() - 0.5, grid.getY() - 0.5, grid.getWidth() + 1, grid.getHeight() + 1));
    drawColumnNames(g, columns(across));
    drawRowNames(g, rows(down));
    acrossLabel.drawCentred(g, grid.getCenterX(), grid.getMaxY() + 2 * GAP + columnNamesHeight);
    downLabel.drawUpright(g, downLabelLeft, grid.getCenterY());
    bar.draw(g, grid.getMaxX() + BAR_GAP, grid.getY() - 3);
  }

  private void drawColumnNames(Graphics2D g, Band columns) {
    int stride = columns.stride(slanted ? LINE / SLANT - 1 : widestColumnName + 4);
    for (int i = columns.first(); i < columns.end(); i++) {
      if (isNamed(map.across(), i, stride)) {
        double x = columns.middle(i);
        g.setPaint(Theme.FRAME);
        g.draw(new Line2D.Double(x, grid.getMaxY(), x, grid.getMaxY() + TICK));
        Caption name = Caption.wrap(map.across().names().get(i), TICK_FONT, LONGEST_NAME, 1);
        if (slanted) {
          Graphics2D turned = (Graphics2D) g.create();
          turned.translate(x, grid.getMaxY() + GAP + 2);
          turned.rotate(-Math.PI / 4);
          name.drawUpTo(turned, 0, -LINE / 2);
          turned.dispose();
        } else {
          name.drawCentred(g, x, grid.getMaxY() + GAP);
        }
      }
    }
  }

  private void drawRowNames(Graphics2D g, Band rows) {
    int stride = rows.stride(LINE - 1);
    for (int i = rows.first(); i < rows.end(); i++) {
      if (isNamed(map.down(), i, stride)) {
        double y = rows.middle(i);
        g.setPaint(Theme.FRAME);
        g.draw(new Line2D.Double(grid.getX() - TICK, y, grid.getX(), y));
        Caption name = rowName(map.down().names().get(i));
        name.drawUpTo(g, grid.getX() - GAP, y - name.height() / 2);
      }
    }
  }

  /** Where names count from 1, those that are kept are the round ones. */
  private static boolean isNamed(HeatMap.Side side, int index, int stride) {
    return (index + (side.names().get(0).matches("\\D*0*1") ? 1 : 0)) % stride == 0;
  }

  @Override
  public @Nullable String tip(Point2D point, Window across, Window down) {
    int column = columns(across).at(point.getX());
    int row = rows(down).at(point.getY());
    if (column < 0 || row < 0) {
      return null;
    }
    return "<html>"
        + SheetView.line(map.across().label(), map.across().names().get(column))
        + "<br>"
        + SheetView.line(map.down().label(), map.down().names().get(row))
        + "<br>"
        + SheetView.line(map.quantity(), Values.full(map.value(column, row)));
  }
}
