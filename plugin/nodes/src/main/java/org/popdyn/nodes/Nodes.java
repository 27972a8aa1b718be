package org.popdyn.nodes;

import java.util.List;
import java.util.Optional;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.model.EquationModelNode;
import org.popdyn.nodes.model.MatrixModelNode;
import org.popdyn.nodes.model.PublishedModelNode;
import org.popdyn.nodes.model.SetParametersNode;
import org.popdyn.nodes.plot.PlotSeriesNode;
import org.popdyn.nodes.solve.ProjectNode;
import org.popdyn.nodes.solve.SimulateNode;

/** Every node, in the order in which lists show them. */
public final class Nodes {
  private static final List<Node> ALL =
      List.of(
          new MatrixModelNode(),
          new EquationModelNode(),
          new PublishedModelNode(),
          new SetParametersNode(),
          new ProjectNode(),
          new SimulateNode(),
          new PlotSeriesNode());

  private Nodes() {}

  public static List<Node> all() {
    return ALL;
  }

  public static Optional<Node> withId(String id) {
    return ALL.stream().filter(node -> node.definition().id().equals(id)).findFirst();
  }
}
