package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.Strand.Change;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/**
 * The special points of a bifurcation diagram, and the changes of stability that they leave out.
 */
final class Landmarks {
  private static final int MOST = 5000;
  private static final int LABEL_DIGITS = 4;

  /** In the legend, points follow all lines. */
  private static final int FIRST_RANK = 100_000;

  /** The usual kinds look the same in every plot, and differ in shape where they can meet. */
  private static final List<String> USUAL =
      List.of("fold", "transcritical", "hopf", "flip", "neimark-sacker");

  private static final int[] SYMBOLS = {0, 3, 1, 2, 1};

  /** A point, with an empty kind if all that is known is a change of stability. */
  private record Point(Vertex at, boolean exact, boolean labelled) {}

  private final List<Point> points = new ArrayList<>();
  private final List<String> kinds = new ArrayList<>(USUAL);
  private final BifurcationColumns columns;

  Landmarks(BifurcationColumns columns) {
    this.columns = columns;
  }

  static void check(TableSpec spec, BifurcationColumns columns) {
    BifurcationColumns.require(
        BifurcationSettings.POINTS, spec, List.of("kind", columns.x().name()));
  }

  /** A kind as it is printed, with the names of people in capitals. */
  static String title(String kind) {
    return switch (kind) {
      case "hopf" -> "Hopf";
      case "jury" -> "Jury";
      case "neimark-sacker" -> "Neimark–Sacker";
      default -> kind;
    };
  }

  /** Takes the rows of a table of points, but none that a filter has taken off its branch. */
  void read(Table table, List<Strand> strands, Monitor monitor) {
    TableSpec spec = table.spec();
    check(spec, columns);
    int kind = spec.require("kind");
    int x = spec.require(columns.x().name());
    int branch = spec.guess("branch");
    int[] ys = columns.positions(spec);
    Coordinates cells = new Coordinates(table, "the points");
    cells.read(
        monitor,
        row -> {
          String name = Coordinates.text(row, kind).toLowerCase(Locale.ROOT);
          double at = cells.on(columns.x().axis(), row, x);
          String id = Coordinates.text(row, branch);
          Vertex own = new Vertex(at, columns.heights(cells, row, ys), name, 1, Answer.OPEN);
          add(own, rowsAt(at, id, strands));
        });
    for (int i = 0; i < ys.length; i++) {
      int panel = i;
      if (ys[i] < 0 && points.stream().anyMatch(point -> Double.isNaN(point.at.y()[panel]))) {
        monitor.warn(
            "Not all points are marked for "
                + Names.quote(columns.ys().get(i).name())
                + ", because their table has no such column.");
      }
    }
  }

  /** The rows of a branch at a special point: one for each phase of a cycle. */
  private static List<Vertex> rowsAt(double x, String branch, List<Strand> strands) {
    return strands.stream()
        .filter(strand -> strand.id().equals(branch))
        .flatMap(strand -> strand.vertices().stream())
        .filter(vertex -> vertex.solid() == Answer.OPEN && same(vertex.x(), x))
        .toList();
  }

  private void add(Vertex own, List<Vertex> rows) {
    if (!kinds.contains(own.kind())) {
      kinds.add(own.kind());
    }
    boolean branchless = columns.content() == BifurcationColumns.Content.ATTRACTOR;
    if (rows.isEmpty() && (branchless || columns.filter().conditions().isEmpty())) {
      add(new Point(own, true, true));
    }
    for (int i = 0; i < rows.size(); i++) {
      Vertex row = rows.get(i);
      add(new Point(new Vertex(own.x(), row.y(), own.kind(), 1, Answer.OPEN), true, i == 0));
    }
  }

  private void add(Point point) {
    if (points.size() == MOST) {
      throw new BadInputException(
          "There are more than " + MOST + " points to mark. Choose fewer rows to draw.");
    }
    points.add(point);
  }

  /** Adds the changes of stability at which there is no special point. */
  void addChanges(List<Strand> strands) {
    List<Point> special = List.copyOf(points);
    Set<List<Object>> labelled = new HashSet<>();
    for (Strand strand : strands) {
      for (Change change : strand.changes()) {
        Vertex at = change.at();
        if (special.stream().noneMatch(point -> same(point.at.x(), at.x()))) {
          boolean first = labelled.add(List.of(strand.id(), at.x()));
          add(new Point(new Vertex(at.x(), at.y(), "", 1, Answer.OPEN), change.exact(), first));
        }
      }
    }
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
  }

  /** The marks of a panel, with the labels that the setting asks for. */
  List<Trace> traces(int panel, String labels) {
    List<Trace> traces = new ArrayList<>();
    Set<String> written = new HashSet<>();
    for (Point point : points) {
      Vertex at = point.at;
      double y = at.y()[panel];
      if (!Double.isNaN(at.x() + y)) {
        Look look = look(at.kind());
        String label = point.labelled ? label(point, labels) : "";
        // Two branches that cross may each have the point.
        boolean repeated =
            !written.add(label + " " + Numbers.brief(at.x()) + " " + Numbers.brief(y));
        String name = columns.ys().get(panel).name() + " (" + look.legend() + ")";
        traces.add(Trace.at(name, look, at.x(), y, repeated ? "" : label));
      }
    }
    return traces;
  }

  private Look look(String kind) {
    if (kind.isEmpty()) {
      return new Look(
          Mark.START, Answer.YES.style(2 * FIRST_RANK, Look.BLACK), "stability changes");
    }
    int index = kinds.indexOf(kind);
    boolean usual = index < USUAL.size();
    int symbol = usual ? SYMBOLS[index] : index % Look.PATTERNS;
    int colour =
        usual ? Look.BLACK : Look.BLACK - 1 - (index - USUAL.size()) / Look.PATTERNS % Look.BLACK;
    int style = Answer.YES.style(FIRST_RANK + index, colour) + symbol * Look.COLOURS;
    return new Look(Mark.LANDMARKS, style, title(kind));
  }

  private static String label(Point point, String labels) {
    String kind = title(point.at.kind());
    if (labels.equals(BifurcationSettings.NONE)) {
      return "";
    }
    if (labels.equals(BifurcationSettings.KINDS) || !point.exact) {
      return kind;
    }
    String value = Numbers.brief(Numbers.significant(point.at.x(), LABEL_DIGITS)).replace('-', '−');
    return kind.isEmpty() ? value : kind + " at " + value;
  }
}
