package org.popdyn.knime.studies;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.popdyn.knime.studies.Flow.Node;
import org.popdyn.knime.studies.Flow.Wire;
import org.popdyn.knime.studies.Study.Part;

/**
 * Where a study's nodes and frames lie. Each part is a frame, with its text above a grid of nodes.
 * Frames are stacked, but those that take a model from another stand to its right.
 */
public final class Canvas {
  public record Box(Part part, Rectangle bounds) {}

  private static final int WIDTH = 1200;
  private static final int GAP = 30;

  /** The wires from a shared model run down this lane. */
  private static final int LANE = 140;

  // A node with its name above it and its label below.
  private static final int COLUMN = 210;
  private static final int ROW = 150;
  private static final Point NODE_IN_CELL = new Point(80, 45);

  // KNIME's text is 13 pixels high, and narrower than this.
  private static final double LETTER = 7.5;
  private static final int LINE = 20;
  private static final int MARGIN = 20;

  private final List<Box> boxes = new ArrayList<>();
  private final Map<Node, Point> positions = new LinkedHashMap<>();
  private final List<Node> nodes;

  public Canvas(Study study) {
    List<Part> parts = study.parts();
    nodes = Flow.of(parts);
    parts.forEach(this::add);
  }

  public List<Box> boxes() {
    return boxes;
  }

  /** Each comes after its inputs. */
  public List<Node> nodes() {
    return nodes;
  }

  public Point position(Node node) {
    return positions.get(node);
  }

  private void add(Part part) {
    Map<Node, Point> cells = cells(part);
    Rectangle bounds = new Rectangle(corner(part));
    boolean shared = nodes.stream().anyMatch(n -> supplier(n.part()).equals(Optional.of(part)));
    bounds.width = shared ? 2 * MARGIN + COLUMN * count(cells, true) : WIDTH - bounds.x;
    int text = textHeight(part, bounds.width);
    bounds.height = text + ROW * count(cells, false);
    boxes.add(new Box(part, bounds));
    cells.forEach(
        (node, cell) ->
            positions.put(
                node,
                new Point(
                    bounds.x + MARGIN + COLUMN * cell.x + NODE_IN_CELL.x,
                    bounds.y + text + ROW * cell.y + NODE_IN_CELL.y)));
  }

  private Point corner(Part part) {
    Optional<Part> supplier = supplier(part);
    int x = 0;
    for (Box box : boxes) {
      if (supplier.equals(Optional.of(box.part()))) {
        x = (int) box.bounds().getMaxX() + LANE;
      }
    }
    int y = 0;
    for (Box box : boxes) {
      if (box.bounds().getMaxX() > x) {
        y = Math.max(y, (int) box.bounds().getMaxY() + GAP);
      }
    }
    return new Point(x, y);
  }

  /** The other part from which a wire leads into this one. */
  private Optional<Part> supplier(Part part) {
    return nodes.stream()
        .filter(node -> node.part().equals(part))
        .flatMap(node -> node.inputs().values().stream())
        .map(wire -> wire.source().part())
        .filter(source -> !source.equals(part))
        .findAny();
  }

  /** A node is right of its inputs, and level with the first if that row is free. */
  private Map<Node, Point> cells(Part part) {
    Map<Node, Point> cells = new LinkedHashMap<>();
    for (Node node : nodes) {
      if (node.isTable() || !node.part().equals(part)) {
        continue;
      }
      List<Node> inputs = node.inputs().values().stream().map(Wire::source).toList();
      List<Node> tables =
          inputs.stream().filter(n -> n.isTable() && !cells.containsKey(n)).toList();
      List<Point> before = inputs.stream().filter(cells::containsKey).map(cells::get).toList();
      int x = before.stream().mapToInt(cell -> cell.x + 1).max().orElse(tables.isEmpty() ? 0 : 1);
      int y = Math.max(before.isEmpty() ? 0 : before.get(0).y, freeRow(cells, c -> c >= x));
      cells.put(node, new Point(x, y));
      for (Node table : tables) {
        // Below the wire of the first input, unless the table is that input.
        int least = table.equals(inputs.get(0)) ? y : y + 1;
        cells.put(table, new Point(x - 1, Math.max(least, freeRow(cells, c -> c == x - 1))));
      }
    }
    return cells;
  }

  private static int freeRow(Map<Node, Point> cells, IntPredicate columns) {
    return cells.values().stream()
        .filter(cell -> columns.test(cell.x))
        .mapToInt(cell -> cell.y + 1)
        .max()
        .orElse(0);
  }

  private static int count(Map<Node, Point> cells, boolean columns) {
    return cells.values().stream().mapToInt(c -> 1 + (columns ? c.x : c.y)).max().orElse(0);
  }

  private static int textHeight(Part part, int width) {
    int height = 2 * MARGIN + (part.isTitle() ? 50 : 30);
    for (String paragraph : part.paragraphs()) {
      height += LINE * (int) Math.ceil(LETTER * paragraph.length() / (width - 2 * MARGIN)) + 6;
    }
    return height;
  }
}
