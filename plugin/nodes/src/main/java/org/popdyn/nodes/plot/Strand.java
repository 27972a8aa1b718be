package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * An unbroken line: a curve, a branch of equilibria, or one phase of a branch of cycles.
 *
 * @param id the number of its branch or curve
 */
record Strand(String id, List<Vertex> vertices) {
  /** A stretch that is drawn in one way. */
  record Stretch(Vertex typical, Answer solid, List<Vertex> vertices) {
    Trace trace(String name, Look look, int panel) {
      return new Trace(
          name,
          vertices.size() == 1 ? new Look(lone(), look.style() % Look.COLOURS, "") : look,
          vertices.stream().mapToDouble(Vertex::x).toArray(),
          vertices.stream().mapToDouble(vertex -> vertex.y()[panel]).toArray());
    }

    private Mark lone() {
      return solid == Answer.YES ? Mark.DOTS : Mark.SYMBOLS;
    }
  }

  /**
   * A place at which stability changes.
   *
   * @param exact whether it is a row, and not just halfway between two
   */
  record Change(Vertex at, boolean exact) {}

  /** The strands of a table. A row that the filter leaves out breaks its line. */
  static List<Strand> read(Table table, String name, BifurcationColumns columns, Monitor monitor) {
    TableSpec spec = table.spec();
    List<String> names = spec.names();
    int id = spec.guess(columns.curves() ? "curve" : "branch");
    int solid = spec.guess(columns.curves() ? "boundary" : "stable");
    int phase = names.indexOf("phase");
    int kind = names.indexOf("kind");
    int period = names.indexOf("period");
    int x = spec.require(columns.x().name());
    int[] ys = columns.positions(spec);
    List<Strand> strands = new ArrayList<>();
    Map<List<String>, Strand> open = new HashMap<>();
    Coordinates cells = new Coordinates(table, name);
    RowFilter.Pass filter = columns.filter().start();
    cells.read(
        monitor,
        row -> {
          List<String> key = List.of(Coordinates.text(row, id), Coordinates.text(row, phase));
          if (!filter.accepts(row)) {
            open.remove(key);
            return;
          }
          Strand strand = open.computeIfAbsent(key, k -> new Strand(k.get(0), new ArrayList<>()));
          if (strand.vertices.isEmpty()) {
            strands.add(strand);
          }
          strand.vertices.add(
              new Vertex(
                  cells.on(columns.x().axis(), row, x),
                  columns.heights(cells, row, ys),
                  Coordinates.text(row, kind),
                  Math.max(1, (int) cells.number(row, period)),
                  cells.answer(row, solid)));
        });
    filter.finish();
    return strands;
  }

  /** The vertices, with an open one between any two that contradict each other. */
  private List<Vertex> parted() {
    List<Vertex> parted = new ArrayList<>(List.of(vertices.get(0)));
    for (int i = 1; i < vertices.size(); i++) {
      if (vertices.get(i - 1).solid().contradicts(vertices.get(i).solid())) {
        parted.add(vertices.get(i - 1).halfwayTo(vertices.get(i)));
      }
      parted.add(vertices.get(i));
    }
    return parted;
  }

  /** The stretches, each of which begins where the last one ends. */
  List<Stretch> stretches() {
    List<Vertex> line = parted();
    if (line.size() == 1) {
      return List.of(new Stretch(line.get(0), line.get(0).solid(), line));
    }
    List<Stretch> stretches = new ArrayList<>();
    Stretch last = null;
    for (int i = 1; i < line.size(); i++) {
      Vertex from = line.get(i - 1);
      Vertex to = line.get(i);
      Answer solid = from.solid().or(to.solid());
      Vertex typical = typical(from, to);
      if (last == null
          || last.solid != solid
          || !last.typical.kind().equals(typical.kind())
          || last.typical.period() != typical.period()) {
        last = new Stretch(typical, solid, new ArrayList<>(List.of(from)));
        stretches.add(last);
      }
      last.vertices.add(to);
    }
    return stretches;
  }

  /** Where a branch leaves another, its first row may be of the other's kind. */
  private static Vertex typical(Vertex from, Vertex to) {
    if ((from.solid() == Answer.OPEN) != (to.solid() == Answer.OPEN)) {
      return from.solid() == Answer.OPEN ? to : from;
    }
    return from.kind().equals("extinct")
            || to.kind().equals("interior")
            || to.period() > from.period()
        ? to
        : from;
  }

  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    for (int i = 1; i < vertices.size(); i++) {
      Vertex before = vertices.get(i - 1);
      Vertex here = vertices.get(i);
      if (before.solid().contradicts(here.solid())) {
        changes.add(new Change(before.halfwayTo(here), false));
      } else if (here.solid() == Answer.OPEN
          && i + 1 < vertices.size()
          && before.solid().contradicts(vertices.get(i + 1).solid())) {
        changes.add(new Change(here, true));
      }
    }
    return changes;
  }
}
