package org.popdyn.nodes.plot.content;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.HeatMap.Side;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;

/** The saved form of diagrams. Both methods leave the stream open. */
public final class SavedDiagram {
  private static final Format HEAT_MAP = new Format("PopDyn heat map", 2);
  private static final Format GRAPH = new Format("PopDyn life cycle", 2);

  private SavedDiagram() {}

  public static void write(Diagram diagram, OutputStream stream) throws IOException {
    Format newest = diagram instanceof HeatMap ? HEAT_MAP : GRAPH;
    Print print = diagram.paper().print();
    // Only a size on paper needs format 2, which earlier releases cannot open.
    FieldWriter out =
        FieldWriter.start(print == null ? new Format(newest.heading(), 1) : newest, stream);
    out.field("title", diagram.paper().title());
    out.field("note", diagram.paper().note());
    out.field("width", diagram.paper().width());
    out.field("height", diagram.paper().height());
    if (print != null) {
      print.save(out);
    }
    if (diagram instanceof HeatMap map) {
      write(map, out);
    } else {
      write((StageGraph) diagram, out);
    }
    out.end();
  }

  private static void write(HeatMap map, FieldWriter out) throws IOException {
    for (Side side : List.of(map.across(), map.down())) {
      out.field("axis", side.label());
      out.names(side.names());
    }
    out.field("quantity", map.quantity());
    // Most of a large matrix is zero, so a line holds a value and how often it is repeated.
    double[] values = map.values();
    int start = 0;
    for (int end = 1; end <= values.length; end++) {
      if (end == values.length || Double.compare(values[end], values[start]) != 0) {
        out.line(Numbers.exact(values[start]) + (end - start > 1 ? " " + (end - start) : ""));
        start = end;
      }
    }
    out.field("shading", map.shading().name());
    out.field("labelled", map.labelled());
  }

  private static void write(StageGraph graph, FieldWriter out) throws IOException {
    out.names(graph.stages());
    out.field("arrows", graph.arrows().size());
    for (Arrow arrow : graph.arrows()) {
      out.field("from", arrow.from());
      out.field("to", arrow.to());
      out.field("kind", arrow.kind().name());
      out.field("value", Numbers.exact(arrow.value()));
    }
    out.field("quantity", graph.quantity());
    out.field("shared-scale", graph.sharedScale());
    out.field("layout", graph.layout().name());
    out.field("labelled", graph.labelled());
  }

  /**
   * Reads what was written in this or an earlier release.
   *
   * @throws IOException with a message for the user, if the diagram is damaged or too new
   */
  public static Diagram read(InputStream stream) throws IOException {
    return FieldReader.<Diagram>read(
        stream, Map.of(HEAT_MAP, SavedDiagram::heatMap, GRAPH, SavedDiagram::graph));
  }

  private static Paper paper(FieldReader in) throws IOException {
    return new Paper(
        in.field("title"),
        in.field("note"),
        in.whole("width"),
        in.whole("height"),
        in.version() < 2 ? null : Print.read(in));
  }

  private static HeatMap heatMap(FieldReader in) throws IOException {
    Paper paper = paper(in);
    Side across = new Side(in.field("axis"), in.names());
    Side down = new Side(in.field("axis"), in.names());
    String quantity = in.field("quantity");
    FieldReader.check((long) across.size() * down.size() <= HeatMap.MOST);
    double[] values = new double[across.size() * down.size()];
    int filled = 0;
    while (filled < values.length) {
      String[] run = in.line().split(" ", 2);
      int count = run.length == 1 ? 1 : Integer.parseInt(run[1]);
      FieldReader.check(count > 0 && count <= values.length - filled);
      Arrays.fill(values, filled, filled + count, Double.parseDouble(run[0]));
      filled += count;
    }
    Shading shading = Shading.valueOf(in.field("shading"));
    return new HeatMap(paper, across, down, quantity, values, shading, in.flag("labelled"));
  }

  private static StageGraph graph(FieldReader in) throws IOException {
    Paper paper = paper(in);
    List<String> stages = in.names();
    List<Arrow> arrows = new ArrayList<>();
    for (int left = in.whole("arrows"); left > 0; left--) {
      arrows.add(
          new Arrow(
              in.whole("from"),
              in.whole("to"),
              StageGraph.Kind.valueOf(in.field("kind")),
              Double.parseDouble(in.field("value"))));
    }
    return new StageGraph(
        paper,
        stages,
        arrows,
        in.field("quantity"),
        in.flag("shared-scale"),
        StageGraph.Layout.valueOf(in.field("layout")),
        in.flag("labelled"));
  }
}
