package org.popdyn.nodes.plot;

import java.util.List;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.chart.DiagramFigure;
import org.popdyn.nodes.plot.content.Diagram;
import org.popdyn.nodes.plot.content.HeatMap;
import org.popdyn.nodes.plot.content.StageGraph;

/** Runs Life Cycle Plot on small models and tables, whose lines are separated by " / ". */
public final class Diagrams {
  private Diagrams() {}

  public static TestRun of(Model model) {
    return new TestRun(new PlotLifeCycleNode()).input(model);
  }

  public static TestRun ofText(String lines) {
    return of(Model.of(new EquationMember("model", lines.replace(" / ", "\n"))));
  }

  public static TestRun ofCells(String lines) {
    return new TestRun(new PlotLifeCycleNode()).input("data", Plots.table(lines));
  }

  public static Diagram diagram(TestRun run) {
    return ((DiagramFigure) run.run().outputFigure()).diagram();
  }

  public static StageGraph graph(TestRun run) {
    return (StageGraph) diagram(run);
  }

  public static HeatMap heatMap(TestRun run) {
    return (HeatMap) diagram(run.set("kind", "heat-map"));
  }

  /** Each arrow in the form "young>adult SURVIVAL 0.5". */
  public static List<String> arrows(TestRun run) {
    StageGraph graph = graph(run);
    return graph.arrows().stream()
        .map(
            arrow ->
                String.join(
                    " ",
                    graph.stages().get(arrow.from()) + ">" + graph.stages().get(arrow.to()),
                    arrow.kind().name(),
                    Numbers.brief(arrow.value())))
        .toList();
  }
}
